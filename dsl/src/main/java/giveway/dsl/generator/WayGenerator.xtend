package giveway.dsl.generator

import com.google.inject.Inject
import giveway.dsl.validation.Compilation
import giveway.dsl.validation.WayCompiler
import org.eclipse.emf.ecore.resource.Resource
import org.eclipse.xtext.generator.AbstractGenerator
import org.eclipse.xtext.generator.IFileSystemAccess2
import org.eclipse.xtext.generator.IGeneratorContext
import org.eclipse.xtext.resource.XtextResource

/** Xtext's entry to the generator. A file with errors gives no code. */
class WayGenerator extends AbstractGenerator {
  @Inject WayCompiler compiler

  override void doGenerate(Resource resource, IFileSystemAccess2 files, IGeneratorContext context) {
    val Compilation compilation = compiler.compile(resource as XtextResource)
    if (!compilation.hasErrors) {
      val JavaFile file = ScenarioClass.of(compilation.regions.get.scenario, "")
      files.generateFile(file.path, file.text)
    }
  }
}
