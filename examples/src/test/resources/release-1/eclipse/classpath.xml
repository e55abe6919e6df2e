<?xml version="1.0" encoding="UTF-8"?>
<classpath>
	<classpathentry kind="src" path="src"/>
	<classpathentry kind="con" path="org.eclipse.jdt.launching.JRE_CONTAINER"/>
	<classpathentry kind="src" path="src-gen"/>
	<classpathentry kind="con" path="giveway.ui.runtime"/>
	<classpathentry kind="output" path="bin"/>
</classpath>
