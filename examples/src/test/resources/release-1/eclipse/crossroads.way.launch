<?xml version="1.0" encoding="UTF-8" standalone="no"?>
<launchConfiguration type="giveway.ui.simulation">
    <stringAttribute key="giveway.ui.file" value="/released/scenarios/crossroads.way"/>
    <listAttribute key="org.eclipse.debug.core.MAPPED_RESOURCE_PATHS">
        <listEntry value="/released/scenarios/crossroads.way"/>
    </listAttribute>
    <listAttribute key="org.eclipse.debug.core.MAPPED_RESOURCE_TYPES">
        <listEntry value="1"/>
    </listAttribute>
</launchConfiguration>
