package giveway.dsl.generator

import com.google.inject.Inject
import giveway.dsl.WayLanguage
import giveway.dsl.validation.Compilation
import org.eclipse.emf.ecore.resource.Resource
import org.eclipse.xtext.generator.AbstractGenerator
import org.eclipse.xtext.generator.IFileSystemAccess2
import org.eclipse.xtext.generator.IGeneratorContext
import org.eclipse.xtext.resource.XtextResource

/** Xtext's entry to the generator. A file with errors, or with no scenario line, gives no code. */
class WayGenerator extends AbstractGenerator {
  @Inject WayLanguage language

  override void doGenerate(Resource resource, IFileSystemAccess2 files, IGeneratorContext context) {
    val Compilation compilation = language.compile(resource as XtextResource)
    if (!compilation.hasErrors && compilation.isNamed) {
      val JavaFile file = ScenarioClass.of(compilation.regions.get.scenario, "")
      files.generateFile(file.path, file.text)
    }
  }
}
