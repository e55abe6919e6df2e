package giveway.workbench.build;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** An Eclipse put together by hand from the downloads. It has no p2 profile: it only runs p2. */
record PlainEclipse(Path home) {
  /** The bundles that must be started, with their start levels. */
  static final Map<String, Integer> STARTED =
      Map.of(
          "org.eclipse.equinox.simpleconfigurator", 1,
          "org.eclipse.equinox.common", 2,
          "org.apache.felix.scr", 2,
          "org.eclipse.equinox.event", 2,
          "org.eclipse.core.runtime", 4);

  private static final Pattern BATIK = Pattern.compile("(batik|xmlgraphics|xml-apis-ext)-.*");
  private static final Pattern JXPATH = Pattern.compile("commons-jxpath-.*");

  Path plugins() {
    return home.resolve("plugins");
  }

  void add(List<Path> downloads) throws IOException {
    // Batik's jars are no bundles, and JXPath's insists on imports that Eclipse never uses.
    wrap(new Bundles.Id("org.apache.batik.css", "1.17.0"), named(BATIK, downloads));
    wrap(new Bundles.Id("org.apache.commons.jxpath", "1.3.0"), named(JXPATH, downloads));
    for (Path jar : downloads) {
      if (!matches(BATIK, jar) && !matches(JXPATH, jar)) {
        Bundles.copy(jar, plugins());
      }
    }
  }

  private static List<Path> named(Pattern name, List<Path> jars) {
    return jars.stream().filter(jar -> matches(name, jar)).toList();
  }

  private static boolean matches(Pattern name, Path jar) {
    return name.matcher(jar.getFileName().toString()).matches();
  }

  private void wrap(Bundles.Id id, List<Path> jars) throws IOException {
    Map<String, byte[]> files = Bundles.contents(jars);
    files.keySet().removeIf(name -> name.startsWith("META-INF/"));
    String exports =
        files.keySet().stream()
            .filter(name -> name.endsWith(".class") && name.contains("/"))
            .map(name -> name.substring(0, name.lastIndexOf('/')).replace('/', '.'))
            .distinct()
            .map(
                name ->
                    name + ";version=" + (name.startsWith("org.w3c.css") ? "1.3.0" : id.version()))
            .collect(Collectors.joining(","));
    Bundles.write(
        plugins(),
        id,
        Map.of("Export-Package", exports, "DynamicImport-Package", "javax.*,org.w3c.*,org.xml.*"),
        files);
  }

  List<Bundles.Id> bundles() throws IOException {
    List<Bundles.Id> ids = new ArrayList<>();
    for (Path jar : Bundles.filesBelow(plugins())) {
      ids.add(Bundles.id(jar));
    }
    return ids;
  }

  String fileOf(String bundle) throws IOException {
    return bundles().stream()
        .filter(id -> id.name().equals(bundle))
        .findFirst()
        .orElseThrow()
        .fileName();
  }

  void configure() throws IOException {
    List<String> info = new ArrayList<>(List.of("#encoding=UTF-8", "#version=1"));
    for (Bundles.Id id : bundles()) {
      boolean framework = id.name().equals("org.eclipse.osgi");
      int level = framework ? -1 : STARTED.getOrDefault(id.name(), 4);
      boolean started = framework || STARTED.containsKey(id.name());
      info.add(
          id.name()
              + ","
              + id.version()
              + ",plugins/"
              + id.fileName()
              + ","
              + level
              + ","
              + started);
    }
    Path configurator =
        Files.createDirectories(
            home.resolve("configuration/org.eclipse.equinox.simpleconfigurator"));
    Files.write(configurator.resolve("bundles.info"), info);
    // Without the state extension, p2's publisher cannot read a bundle.
    Files.writeString(
        home.resolve("configuration/config.ini"),
        """
        osgi.framework=file:plugins/%s
        osgi.bundles=reference:file:%s@1:start
        osgi.framework.extensions=reference:file:%s
        osgi.bundles.defaultStartLevel=4
        org.eclipse.equinox.simpleconfigurator.configUrl=file:org.eclipse.equinox.simpleconfigurator/bundles.info
        """
            .formatted(
                fileOf("org.eclipse.osgi"),
                fileOf("org.eclipse.equinox.simpleconfigurator"),
                fileOf("org.eclipse.osgi.compatibility.state")));
  }

  /** Runs an application, such as one of p2's, and fails if it does. */
  void run(String application, List<String> arguments) throws IOException, InterruptedException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-Duser.home=" + home));
    command.addAll(
        List.of("-jar", plugins().resolve(fileOf("org.eclipse.equinox.launcher")).toString()));
    command.addAll(
        List.of("-nosplash", "-consoleLog", "-data", home.resolve("workspace").toString()));
    command.addAll(List.of("-application", application));
    command.addAll(arguments);
    if (new ProcessBuilder(command).inheritIO().start().waitFor() != 0) {
      throw new IOException(application + " failed.");
    }
  }
}
