package giveway.live.store;

import com.google.gson.Gson;
import com.google.gson.JsonParseException;
import giveway.fleet.Checkpoint;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The state file of a server. The names of its columns, and of the components of the records that
 * it holds as JSON, are a stored format.
 */
public final class Store implements AutoCloseable {
  private static final int FORMAT = 1;

  /** The letters "Gway", by which the file is told from other databases. */
  private static final int APPLICATION = 0x47776179;

  private static final Gson GSON = new Gson();

  private final Path file;
  private final Database database;
  private boolean isEmpty;

  private Store(Path file, Database database) {
    this.file = file;
    this.database = database;
  }

  /** Makes the file if there is none. */
  public static Store open(Path file) {
    Store store = new Store(file, new Database(file));
    try {
      store.prepare();
      return store;
    } catch (StoreException unusable) {
      store.close();
      throw unusable;
    }
  }

  private int number(String sql) {
    return database.query(sql, row -> row.getInt(1)).get(0);
  }

  private void prepare() {
    boolean isNew = number("select count(*) from sqlite_master") == 0;
    if (!isNew && number("pragma application_id") != APPLICATION) {
      throw new StoreException(
          file + " is not a state file of Giveway. Name another with --state.");
    }
    if (!isNew && number("pragma user_version") > FORMAT) {
      throw new StoreException(file + " was written by a later version of Giveway.");
    }
    database.beginWriting();
    if (isNew) {
      database.run("pragma application_id = " + APPLICATION);
      database.run("pragma user_version = " + FORMAT);
      database.run("create table run (id integer primary key, state text not null)");
      database.run("create table robots (number integer primary key, state text not null)");
      database.run("create table ways (number integer primary key, moves blob not null)");
      database.run("create table served (request text primary key)");
      database.run(
          """
          create table jobs (number integer primary key, request text unique, fleet text not null,
            origin text not null, destination text not null, created real not null, loading real,
            done real, held real not null, robot text)
          """);
    }
    database.commit();
  }

  /** The error for a file whose content makes no sense. */
  public StoreException damaged(RuntimeException cause) {
    return new StoreException(
        file + " is damaged. Bring the vehicles home, and add --fresh, which forgets its jobs.",
        cause);
  }

  public Path file() {
    return file;
  }

  private <T> List<T> records(String sql, Class<T> type) {
    try {
      return database.query(sql, row -> GSON.fromJson(row.getString(1), type));
    } catch (JsonParseException e) {
      throw damaged(e);
    }
  }

  /** The run that was left unfinished, if there is one. */
  public Optional<SavedRun> run() {
    return records("select state from run", SavedRun.class).stream().findAny();
  }

  /** In the order of the homes. */
  public List<SavedRobot> robots() {
    return records("select state from robots order by number", SavedRobot.class);
  }

  /** In the order of the homes. */
  public List<Checkpoint.Way> ways() {
    return database.query(
        "select moves from ways order by number", row -> WayCodec.decode(row.getBytes(1)));
  }

  /** Those of the run, from the oldest. */
  public List<SavedJob> jobs() {
    return database.query("select * from jobs order by number", Store::job);
  }

  private static SavedJob job(ResultSet row) throws SQLException {
    return new SavedJob(
        row.getLong("number"),
        row.getString("request"),
        row.getString("fleet"),
        row.getString("origin"),
        row.getString("destination"),
        row.getDouble("created"),
        (Double) row.getObject("loading"),
        (Double) row.getObject("done"),
        row.getDouble("held"),
        row.getString("robot"));
  }

  /** Whether the job that was asked for by an id is done, in this run or an earlier one. */
  public boolean hasServed(String request) {
    return !database
        .query("select 1 from served where request = ?", row -> true, request)
        .isEmpty();
  }

  public void put(SavedRun run) {
    database.update("replace into run values (1, ?)", GSON.toJson(run));
  }

  public void put(int number, SavedRobot robot) {
    database.update("replace into robots values (?, ?)", number, GSON.toJson(robot));
  }

  public void put(int number, Checkpoint.Way way) {
    database.update("replace into ways values (?, ?)", number, WayCodec.encode(way));
  }

  public void put(SavedJob job) {
    database.update(
        "replace into jobs values (?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
        job.number(),
        job.request(),
        job.fleet(),
        job.origin(),
        job.destination(),
        job.created(),
        job.loading(),
        job.done(),
        job.held(),
        job.robot());
    if (job.done() != null && job.request() != null) {
      database.update("replace into served values (?)", job.request());
    }
  }

  public void removeJob(long number) {
    database.update("delete from jobs where number = ?", number);
  }

  /** Forgets the run, but not which requests have been served. */
  public void clearRun() {
    Stream.of("run", "robots", "ways", "jobs")
        .forEach(table -> database.run("delete from " + table));
  }

  public void clearAll() {
    clearRun();
    database.run("delete from served");
  }

  /** Forgets a run that is over. A file that is left with nothing is deleted as it is closed. */
  public void finish() {
    clearRun();
    commit();
    isEmpty = number("select count(*) from served") == 0;
  }

  /** Makes all that was put since the last commit count, at once and for good. */
  public void commit() {
    database.commit();
  }

  @Override
  public void close() {
    database.close();
    try {
      if (isEmpty) {
        Files.deleteIfExists(file);
      }
    } catch (IOException e) {
      throw new StoreException("cannot delete " + file, e);
    }
  }
}
