package giveway.workbench.build;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Stream;

/** Reads and writes OSGi bundles. */
public final class Bundles {
  /** A bundle's symbolic name and version. */
  public record Id(String name, String version) {
    public String fileName() {
      return name + "_" + version + ".jar";
    }
  }

  private Bundles() {}

  public static Id id(Path bundle) throws IOException {
    try (JarFile jar = new JarFile(bundle.toFile(), false)) {
      Attributes headers = jar.getManifest().getMainAttributes();
      return new Id(
          headers.getValue("Bundle-SymbolicName").replaceAll(";.*", "").strip(),
          headers.getValue("Bundle-Version").strip());
    }
  }

  /** Copies a bundle into a folder, under the name that Eclipse expects. */
  static void copy(Path bundle, Path folder) throws IOException {
    Files.copy(bundle, Files.createDirectories(folder).resolve(id(bundle).fileName()));
  }

  /** The files of some jars or folders, by name, with nothing from META-INF but services. */
  public static Map<String, byte[]> contents(List<Path> sources) throws IOException {
    Map<String, byte[]> files = new TreeMap<>();
    for (Path source : sources) {
      if (Files.isDirectory(source)) {
        for (Path file : filesBelow(source)) {
          files.put(
              source.relativize(file).toString().replace('\\', '/'), Files.readAllBytes(file));
        }
      } else {
        try (JarFile jar = new JarFile(source.toFile(), false)) {
          for (JarEntry entry : jar.stream().filter(each -> !each.isDirectory()).toList()) {
            files.put(entry.getName(), jar.getInputStream(entry).readAllBytes());
          }
        }
      }
    }
    files
        .keySet()
        .removeIf(name -> name.startsWith("META-INF/") && !name.startsWith("META-INF/services/"));
    return files;
  }

  static List<Path> filesBelow(Path folder) throws IOException {
    try (Stream<Path> all = Files.walk(folder)) {
      return all.filter(Files::isRegularFile).sorted().toList();
    }
  }

  /** Writes a bundle into a folder, and returns its file. */
  public static Path write(
      Path folder, Id id, Map<String, String> headers, Map<String, byte[]> files)
      throws IOException {
    Map<String, String> all = new LinkedHashMap<>();
    all.put("Bundle-ManifestVersion", "2");
    all.put(
        "Bundle-SymbolicName",
        id.name + (files.containsKey("plugin.xml") ? ";singleton:=true" : ""));
    all.put("Bundle-Version", id.version);
    all.putAll(headers);
    return jar(Files.createDirectories(folder).resolve(id.fileName()), all, files);
  }

  static Path jar(Path file, Map<String, String> headers, Map<String, byte[]> files)
      throws IOException {
    Manifest manifest = new Manifest();
    manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
    headers.forEach(manifest.getMainAttributes()::putValue);
    try (JarOutputStream jar = new JarOutputStream(Files.newOutputStream(file), manifest)) {
      for (Map.Entry<String, byte[]> each : files.entrySet()) {
        jar.putNextEntry(new JarEntry(each.getKey()));
        jar.write(each.getValue());
      }
    }
    return file;
  }

  public static void deleteTree(Path folder) throws IOException {
    if (Files.exists(folder)) {
      try (Stream<Path> all = Files.walk(folder)) {
        for (Path each : all.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(each);
        }
      }
    }
  }
}
