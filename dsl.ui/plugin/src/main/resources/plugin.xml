<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <!-- The editor -->
  <extension point="org.eclipse.core.contenttype.contentTypes">
    <content-type id="giveway.ui.way" name="Giveway Scenario" base-type="org.eclipse.core.runtime.text"
        file-extensions="way" default-charset="UTF-8" priority="high" describer="giveway.ui.EncodingDescriber"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editor id="giveway.ui.editor" name="Giveway Editor" icon="icons/way.png" default="true"
        class="giveway.ui.editor.WayEditor"
        contributorClass="org.eclipse.ui.editors.text.TextEditorActionContributor">
      <contentTypeBinding contentTypeId="giveway.ui.way"/>
    </editor>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.icons">
    <icon contentType="giveway.ui.way" icon="icons/way.png"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.characterPairMatchers">
    <characterPairMatcher contentType="giveway.ui.way" class="giveway.ui.editor.Brackets"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.contentAssistProcessors">
    <contentAssistProcessor contentType="giveway.ui.way" class="giveway.ui.editor.Completion"/>
  </extension>
  <extension point="org.eclipse.ui.workbench.texteditor.hyperlinkDetectors">
    <hyperlinkDetector id="giveway.ui.definition" name="Giveway Definition"
        targetId="org.eclipse.ui.genericeditor.GenericEditor" class="giveway.ui.editor.Definitions"/>
  </extension>

  <!-- Its commands -->
  <extension point="org.eclipse.ui.contexts">
    <context id="giveway.ui.editing" name="Editing a Giveway Scenario"
        parentId="org.eclipse.ui.genericeditor.genericEditorContext"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <category id="giveway.ui.commands" name="Giveway"/>
    <command id="giveway.ui.format" name="Format" categoryId="giveway.ui.commands"/>
    <command id="giveway.ui.toggleComment" name="Toggle Comment" categoryId="giveway.ui.commands"/>
    <command id="giveway.ui.rename" name="Rename" categoryId="giveway.ui.commands"/>
    <command id="giveway.ui.references" name="References" categoryId="giveway.ui.commands"/>
    <command id="giveway.ui.quickOutline" name="Quick Outline" categoryId="giveway.ui.commands"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key commandId="giveway.ui.format" sequence="M1+M2+F" contextId="giveway.ui.editing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="giveway.ui.toggleComment" sequence="M1+/" contextId="giveway.ui.editing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="giveway.ui.quickOutline" sequence="M1+O" contextId="giveway.ui.editing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="giveway.ui.rename" sequence="M2+M3+R" contextId="giveway.ui.editing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="giveway.ui.references" sequence="M1+M2+G" contextId="giveway.ui.editing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>

  <extension point="org.eclipse.search.searchResultViewPages">
    <viewPage id="giveway.ui.referencePage" class="giveway.ui.search.ReferencePage"
        searchResultClass="giveway.ui.search.ReferenceResult"/>
  </extension>
  <extension point="org.eclipse.ui.preferencePages">
    <page id="giveway.ui.preferences" name="Giveway" class="giveway.ui.PreferencePage"/>
  </extension>

  <!-- The model, for other EMF tools -->
  <extension point="org.eclipse.emf.ecore.generated_package">
    <package uri="http://giveway/dsl/way" class="giveway.dsl.way.WayPackage" genModel="model/Way.genmodel"/>
  </extension>
  <extension point="org.eclipse.emf.ecore.extension_parser">
    <parser type="way" class="giveway.dsl.WayResourceFactory"/>
  </extension>

  <!-- Pictures -->
  <extension point="org.eclipse.ui.views">
    <category id="giveway.ui.views" name="Giveway"/>
    <view id="giveway.ui.pictures" name="Junction" category="giveway.ui.views" icon="icons/way.png"
        class="giveway.ui.view.PictureView"/>
  </extension>

  <!-- Problems and the builder -->
  <extension id="giveway.ui.problem" name="Giveway Problem" point="org.eclipse.core.resources.markers">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <super type="org.eclipse.core.resources.textmarker"/>
    <persistent value="true"/>
  </extension>
  <extension id="giveway.ui.generation" name="Giveway Generation Problem" point="org.eclipse.core.resources.markers">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <persistent value="true"/>
  </extension>
  <extension point="org.eclipse.ui.ide.markerResolution">
    <markerResolutionGenerator markerType="giveway.ui.problem" class="giveway.ui.editor.Resolutions"/>
  </extension>
  <extension id="giveway.ui.builder" name="Giveway Builder" point="org.eclipse.core.resources.builders">
    <builder hasNature="true">
      <run class="giveway.ui.project.WayBuilder"/>
    </builder>
  </extension>
  <extension id="giveway.ui.nature" name="Giveway" point="org.eclipse.core.resources.natures">
    <runtime>
      <run class="giveway.ui.project.WayNature"/>
    </runtime>
    <builder id="giveway.ui.builder"/>
  </extension>
  <extension point="org.eclipse.jdt.core.classpathContainerInitializer">
    <classpathContainerInitializer id="giveway.ui.runtime" class="giveway.ui.project.RuntimeLibrary"/>
  </extension>

  <!-- Wizards and the perspective -->
  <extension point="org.eclipse.ui.newWizards">
    <category id="giveway.ui.wizards" name="Giveway"/>
    <wizard id="giveway.ui.newProject" name="Giveway Project" category="giveway.ui.wizards"
        icon="icons/way.png" project="true" class="giveway.ui.project.NewProjectWizard"/>
    <wizard id="giveway.ui.newFile" name="Giveway Scenario" category="giveway.ui.wizards"
        icon="icons/way.png" class="giveway.ui.project.NewFileWizard"/>
  </extension>
  <extension point="org.eclipse.ui.importWizards">
    <category id="giveway.ui.imports" name="Giveway"/>
    <wizard id="giveway.ui.import" name="Giveway Scenario from openTCS, LIF, Open-RMF, Nav2 or SUMO" category="giveway.ui.imports"
        icon="icons/way.png" class="giveway.ui.transfer.TransferWizard$Import">
      <description>Make a scenario of a plant's layout or of a road network.</description>
    </wizard>
  </extension>
  <extension point="org.eclipse.ui.exportWizards">
    <category id="giveway.ui.exports" name="Giveway"/>
    <wizard id="giveway.ui.export" name="Giveway Layout as LIF" category="giveway.ui.exports"
        icon="icons/way.png" class="giveway.ui.transfer.TransferWizard$Export">
      <description>Write a scenario's layout for a fleet manager.</description>
    </wizard>
  </extension>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="giveway.ui.perspective" name="Giveway" icon="icons/way.png" class="giveway.ui.Perspective"/>
  </extension>

  <!-- Run As > Giveway Simulation -->
  <extension point="org.eclipse.debug.core.launchConfigurationTypes">
    <launchConfigurationType id="giveway.ui.simulation" name="Giveway Simulation" modes="run"
        delegate="giveway.ui.launch.SimulationLauncher"/>
  </extension>
  <extension point="org.eclipse.debug.ui.launchConfigurationTypeImages">
    <launchConfigurationTypeImage id="giveway.ui.simulationImage" configTypeID="giveway.ui.simulation"
        icon="icons/way.png"/>
  </extension>
  <extension point="org.eclipse.debug.ui.launchConfigurationTabGroups">
    <launchConfigurationTabGroup id="giveway.ui.simulationTabs" type="giveway.ui.simulation"
        class="giveway.ui.launch.SimulationTabs"/>
  </extension>
  <extension point="org.eclipse.ltk.core.refactoring.renameParticipants">
    <renameParticipant id="giveway.ui.renameLaunches" name="Giveway Simulations" class="giveway.ui.launch.LaunchRenameParticipant">
      <enablement>
        <with variable="element">
          <instanceof value="org.eclipse.core.resources.IResource"/>
        </with>
      </enablement>
    </renameParticipant>
  </extension>
  <extension point="org.eclipse.ltk.core.refactoring.moveParticipants">
    <moveParticipant id="giveway.ui.moveLaunches" name="Giveway Simulations" class="giveway.ui.launch.LaunchMoveParticipant">
      <enablement>
        <with variable="element">
          <instanceof value="org.eclipse.core.resources.IResource"/>
        </with>
      </enablement>
    </moveParticipant>
  </extension>
  <extension point="org.eclipse.debug.ui.launchShortcuts">
    <shortcut id="giveway.ui.runAs" label="Giveway Simulation" modes="run" icon="icons/way.png"
        class="giveway.ui.launch.RunAs">
      <contextualLaunch>
        <enablement>
          <with variable="selection">
            <count value="1"/>
            <iterate>
              <adapt type="org.eclipse.core.resources.IResource">
                <test property="org.eclipse.core.resources.extension" value="way"/>
              </adapt>
            </iterate>
          </with>
        </enablement>
      </contextualLaunch>
      <configurationType id="giveway.ui.simulation"/>
    </shortcut>
  </extension>
</plugin>
