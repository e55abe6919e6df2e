package giveway.importers.plant;

import giveway.Text;
import giveway.importers.Note;
import giveway.importers.layout.Remark;
import giveway.importers.layout.Remarks;
import giveway.importers.layout.SourceLayout;
import giveway.importers.text.WayWriter;
import giveway.scenario.Layout;
import giveway.scenario.Model;
import giveway.scenario.Station;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Writes a plant as one scenario: what was said of it, its vehicles, a shift, and the layout. */
record PlantText(
    SourceLayout source, Layout layout, List<Model> models, Stations stations, List<Crew> crews) {
  private static final int DECIMALS = 4;

  /** Above so many robots the shift lasts an hour, so that a first run ends soon. */
  private static final int LARGE_FLEET = 50;

  /** The lists that are not empty, each under its heading. */
  static Map<String, List<Note>> headed(List<Note> faults, List<Note> guesses, List<Note> notes) {
    Map<String, List<Note>> lists = new LinkedHashMap<>();
    lists.put("Faults in the layout:", faults);
    lists.put("Guesses, for you to replace:", guesses);
    lists.put("Left out or changed:", notes);
    lists.values().removeIf(List::isEmpty);
    return lists;
  }

  String write(String name, String fileName) {
    WayWriter out = new WayWriter(DECIMALS);
    out.comment("Imported from " + fileName + ", " + source.description() + ".");
    Remarks remarks = source.remarks();
    headed(
            remarks.list(Remark.Weight.FAULT),
            remarks.list(Remark.Weight.GUESS),
            remarks.list(Remark.Weight.NOTE))
        .forEach(
            (heading, notes) -> {
              out.line("//");
              out.comment(heading);
              notes.forEach(note -> out.comment("- " + note.text() + "."));
            });
    out.line("scenario " + name);
    models.forEach(out::model);
    writeFleets(out);
    writeShift(out);
    writeStations(out);
    out.line("");
    if (source.levelNames().size() > 1) {
      source
          .levelNames()
          .forEach((level, original) -> out.comment("Level " + level + " is " + original + "."));
    }
    layout.points().forEach(out::point);
    if (!layout.links().isEmpty()) {
      out.line("");
    }
    layout.links().forEach(out::link);
    return out.toString();
  }

  private void writeFleets(WayWriter out) {
    for (Crew crew : crews) {
      out.line("");
      String size = crew.name + "Size";
      boolean spare = crew.homes.size() > crew.size();
      if (spare) {
        out.line("let " + size + " = " + crew.size());
      }
      out.words(
          "fleet " + crew.name + ": " + crew.model() + " at",
          " ",
          WayWriter.listed(crew.homes, spare ? " size " + size : ""));
    }
  }

  private void writeShift(WayWriter out) {
    if (crews.isEmpty()) {
      return;
    }
    out.line("");
    out.line("simulation Shift {");
    out.line(
        "  duration " + (crews.stream().mapToInt(Crew::size).sum() > LARGE_FLEET ? 1 : 8) + " h");
    for (Crew crew : crews) {
      List<String> words = new ArrayList<>();
      if (crew.work.size() < stations.all().size()) {
        for (String end : List.of("from", "to")) {
          words.add(end);
          words.addAll(WayWriter.listed(crew.work, ""));
        }
      }
      words.add("rate " + Text.number(crew.jobsPerHour) + " per h");
      out.words("  jobs " + crew.name, "   ", words);
    }
    out.line("}");
  }

  private void writeStations(WayWriter out) {
    if (!stations.all().isEmpty()) {
      out.line("");
    }
    if (stations.all().stream().anyMatch(stations::hasUsualWait)) {
      out.line("let loading = " + Text.number(Stations.USUAL_WAIT) + " s");
    }
    for (Station station : stations.all()) {
      String wait =
          stations.hasUsualWait(station)
              ? " wait loading"
              : station.waitTime() > 0 ? " wait " + Text.number(station.waitTime()) + " s" : "";
      out.line(
          "station "
              + station
              + " at "
              + station.point()
              + wait
              + station.id().map(id -> " id " + WayWriter.quoted(id)).orElse("")
              + (stations.isGuess(station) ? " // a guess" : ""));
    }
  }
}
