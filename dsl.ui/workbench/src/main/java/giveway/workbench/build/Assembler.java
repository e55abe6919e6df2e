package giveway.workbench.build;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * Makes {@code target/site}, the plug-in's update site, and {@code target/eclipse}, a workbench
 * into which p2 has installed the plug-in from that site.
 */
public final class Assembler {
  private static final String PUBLISHER = "org.eclipse.equinox.p2.publisher.";
  private static final String FEATURE = "giveway.feature";

  private final Path target;
  private final Path scratch;
  private final PlainEclipse tools;

  /** SWT's name for it, such as gtk.linux.x86_64. */
  private final String platform;

  private Assembler(Path target, String platform) {
    this.target = target;
    this.platform = platform;
    scratch = target.resolve("p2");
    tools = new PlainEclipse(scratch.resolve("tools"));
  }

  /** Takes the module's target folder, the plug-in's jar and the platform. */
  public static void main(String[] args) throws IOException, InterruptedException {
    new Assembler(Path.of(args[0]).toAbsolutePath(), args[2]).assemble(Path.of(args[1]));
  }

  private void assemble(Path plugin) throws IOException, InterruptedException {
    for (String old : List.of("p2", "site", "eclipse")) {
      Bundles.deleteTree(target.resolve(old));
    }
    tools.add(Bundles.filesBelow(target.resolve("downloads")));
    tools.configure();
    String site = publishSite(plugin);
    String workbench = publishWorkbench();
    String[] parts = platform.split("\\.", -1);
    Path eclipse = target.resolve("eclipse");
    tools.run(
        "org.eclipse.equinox.p2.director",
        List.of(
            "-repository",
            workbench + "," + site,
            "-installIU",
            "giveway.product," + FEATURE + ".feature.group",
            "-destination",
            eclipse.toString(),
            "-bundlepool",
            eclipse.toString(),
            "-profile",
            "Giveway",
            "-profileProperties",
            "org.eclipse.update.install.features=true",
            "-p2.ws",
            parts[0],
            "-p2.os",
            parts[1],
            "-p2.arch",
            parts[2],
            "-roaming"));
    Bundles.deleteTree(scratch);
    Files.writeString(target.resolve("assembled"), platform);
  }

  private String publishSite(Path plugin) throws IOException, InterruptedException {
    Path source = scratch.resolve("ours");
    Bundles.copy(plugin, source.resolve("plugins"));
    String version = Bundles.id(plugin).version();
    String feature =
        """
        <feature id="%s" label="Giveway" version="%s">
          <description>An editor, a Java generator and a simulator for .way files.</description>
          <plugin id="giveway.ui" version="%2$s" unpack="false"/>
        </feature>
        """
            .formatted(FEATURE, version);
    Bundles.jar(
        Files.createDirectories(source.resolve("features"))
            .resolve(new Bundles.Id(FEATURE, version).fileName()),
        Map.of(),
        Map.of("feature.xml", feature.getBytes(UTF_8)));
    String categories =
        """
        <site>
          <feature id="%s" version="%s"><category name="giveway"/></feature>
          <category-def name="giveway" label="Giveway"/>
        </site>
        """
            .formatted(FEATURE, version);
    String site = publishBundles(source, target.resolve("site"));
    Path file = Files.writeString(scratch.resolve("category.xml"), categories);
    tools.run(
        PUBLISHER + "CategoryPublisher",
        List.of("-metadataRepository", site, "-categoryDefinition", location(file)));
    return site;
  }

  private String publishWorkbench() throws IOException, InterruptedException {
    Bundles.write(
        tools.plugins(),
        new Bundles.Id("giveway.workbench", "1.0.0"),
        Map.of(
            "Require-Bundle",
            "giveway.ui,org.eclipse.core.runtime,org.eclipse.core.resources,org.eclipse.ui,org.eclipse.ui.ide"),
        Bundles.contents(List.of(target.resolve("classes"))));
    StringBuilder product =
        new StringBuilder(
            """
            <product name="Giveway" uid="giveway.product" id="org.eclipse.platform.ide" version="1.0.0"
                application="org.eclipse.ui.ide.workbench" useFeatures="false" includeLaunchers="false">
            <configIni use="default"/>
            <plugins>
            """);
    tools.bundles().forEach(id -> product.append("<plugin id=\"%s\"/>\n".formatted(id.name())));
    product.append("</plugins>\n<configurations>\n");
    PlainEclipse.STARTED.forEach(
        (name, level) ->
            product.append(
                "<plugin id=\"%s\" autoStart=\"true\" startLevel=\"%s\"/>\n"
                    .formatted(name, level)));
    Path file =
        Files.writeString(
            scratch.resolve("giveway.product"), product + "</configurations>\n</product>\n");
    String repository = publishBundles(tools.home(), scratch.resolve("workbench"));
    tools.run(
        PUBLISHER + "ProductPublisher",
        List.of(
            "-metadataRepository",
            repository,
            "-artifactRepository",
            repository,
            "-productFile",
            file.toString(),
            "-append",
            "-flavor",
            "tooling",
            "-configs",
            platform));
    return repository;
  }

  private String publishBundles(Path source, Path folder) throws IOException, InterruptedException {
    String repository = location(folder);
    tools.run(
        PUBLISHER + "FeaturesAndBundlesPublisher",
        List.of(
            "-metadataRepository",
            repository,
            "-artifactRepository",
            repository,
            "-source",
            source.toString(),
            "-publishArtifacts"));
    return repository;
  }

  /** p2 does its own escaping. */
  private static String location(Path file) {
    return "file:" + file.toUri().getPath();
  }
}
