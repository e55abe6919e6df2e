package giveway.live.store;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteErrorCode;

/** An SQLite file that one server has to itself. A commit is on the disk when it returns. */
final class Database implements AutoCloseable {
  /** Makes something of a row. */
  interface RowReader<T> {
    T read(ResultSet row) throws SQLException;
  }

  private final Path file;
  private final Connection connection;
  private final Map<String, PreparedStatement> prepared = new HashMap<>();

  Database(Path file) {
    this.file = file;
    SQLiteConfig config = new SQLiteConfig();
    config.setLockingMode(SQLiteConfig.LockingMode.EXCLUSIVE);
    config.setSynchronous(SQLiteConfig.SynchronousMode.FULL);
    config.setTransactionMode(SQLiteConfig.TransactionMode.EXCLUSIVE);
    config.setBusyTimeout(1000);
    config.setGetGeneratedKeys(false);
    try {
      connection = config.createConnection("jdbc:sqlite:" + file.toAbsolutePath().toUri());
    } catch (SQLException e) {
      throw trouble(e);
    }
  }

  /** From here on, changes count only once they are committed. */
  void beginWriting() {
    run("pragma journal_mode = wal");
    try {
      connection.setAutoCommit(false);
    } catch (SQLException e) {
      throw trouble(e);
    }
  }

  void run(String sql) {
    try (Statement statement = connection.createStatement()) {
      statement.execute(sql);
    } catch (SQLException e) {
      throw trouble(e);
    }
  }

  private PreparedStatement prepare(String sql, @Nullable Object... values) throws SQLException {
    PreparedStatement statement = prepared.get(sql);
    if (statement == null) {
      statement = connection.prepareStatement(sql);
      prepared.put(sql, statement);
    }
    for (int i = 0; i < values.length; i++) {
      statement.setObject(i + 1, values[i]);
    }
    return statement;
  }

  void update(String sql, @Nullable Object... values) {
    try {
      prepare(sql, values).executeUpdate();
    } catch (SQLException e) {
      throw trouble(e);
    }
  }

  <T> List<T> query(String sql, RowReader<T> reader, Object... values) {
    try (ResultSet rows = prepare(sql, values).executeQuery()) {
      List<T> all = new ArrayList<>();
      while (rows.next()) {
        all.add(reader.read(rows));
      }
      return all;
    } catch (SQLException e) {
      throw trouble(e);
    }
  }

  void commit() {
    try {
      connection.commit();
    } catch (SQLException e) {
      throw trouble(e);
    }
  }

  private StoreException trouble(SQLException cause) {
    String reason =
        switch (SQLiteErrorCode.getErrorCode(cause.getErrorCode() & 0xff)) {
          case SQLITE_BUSY, SQLITE_LOCKED -> "another server has it open.";
          case SQLITE_CANTOPEN, SQLITE_READONLY, SQLITE_PERM ->
              "it cannot be written there. Name another place with --state.";
          case SQLITE_NOTADB -> "it is no database. Name another file with --state.";
          case SQLITE_FULL -> "the disk is full.";
          default -> String.valueOf(cause.getMessage());
        };
    return new StoreException("cannot use " + file + ": " + reason, cause);
  }

  /** What has not been committed is lost. */
  @Override
  public void close() {
    try {
      connection.close();
    } catch (SQLException e) {
      throw trouble(e);
    }
  }
}
