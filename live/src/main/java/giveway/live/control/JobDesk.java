package giveway.live.control;

import static java.util.Objects.requireNonNull;

import com.google.gson.JsonObject;
import giveway.fleet.FleetCoordinator;
import giveway.fleet.Job;
import giveway.fleet.Worker;
import giveway.live.status.Overview;
import giveway.live.store.SavedJob;
import giveway.live.store.Store;
import giveway.live.vda.Fields;
import giveway.live.vda.MalformedException;
import giveway.live.vda.Message;
import giveway.simulation.FleetAccounts;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Takes jobs, answers for them, and keeps each in the store from before its first answer. */
final class JobDesk implements FleetCoordinator.Listener {
  private static final int MOST_OPEN = 100_000;
  private static final int MOST_SHOWN = 20;
  private static final String ACCEPTED = "accepted";

  /** A job that is not done, and what has last been said of it. */
  private static final class Ticket {
    final Job job;
    final @Nullable String request;
    @Nullable Double loading;
    @Nullable Worker worker;
    String status = ACCEPTED;

    Ticket(Job job, @Nullable String request) {
      this.job = job;
      this.request = request;
    }

    String id() {
      return request == null ? "#" + job.number() : request;
    }

    Optional<String> robot() {
      return Optional.ofNullable(worker).map(each -> each.home().robot());
    }

    SavedJob saved(@Nullable Double done, double held) {
      return new SavedJob(
          job.number(),
          request,
          job.fleet().name(),
          job.origin().name(),
          job.destination().name(),
          job.created(),
          loading,
          done,
          held,
          done == null ? null : robot().orElse(null));
    }

    Overview.JobView view() {
      return new Overview.JobView(
          id(),
          job.origin().name(),
          job.destination().name(),
          status.equals(ACCEPTED) ? "waiting" : status,
          robot(),
          job.created());
    }
  }

  private final Exchange exchange;
  private final Store store;
  private final FleetAccounts accounts;
  private final JobRequests requests;
  private final String topic;
  private final Map<Long, Ticket> open = new LinkedHashMap<>();
  private final Map<String, Ticket> byRequest = new HashMap<>();
  private final Map<Worker, Ticket> taken = new LinkedHashMap<>();
  private final Deque<Overview.JobView> latest = new ArrayDeque<>();

  /** The id of the request that is being submitted, if one is. */
  private @Nullable String submitting;

  /** The time on the server's clock. */
  double time;

  JobDesk(
      Exchange exchange, Store store, FleetAccounts accounts, JobRequests requests, String topic) {
    this.exchange = exchange;
    this.store = store;
    this.accounts = accounts;
    this.requests = requests;
    this.topic = topic;
  }

  int openJobs() {
    return open.size();
  }

  /** Takes a message of the topic for jobs. It gets an answer, whatever it holds. */
  void receive(Message message, FleetCoordinator coordinator) {
    String id = null;
    try {
      Fields fields = Fields.parse(message.payload());
      id = JobRequests.idOf(fields);
      JobRequests.Request request = requests.read(fields);
      Ticket known = byRequest.get(id);
      if (known != null) {
        repeatAnswer(known, request);
      } else if (store.hasServed(id)) {
        answer(answerOf(id, "done"));
      } else if (message.retained()) {
        throw new MalformedException(
            "was kept by the broker, and may be old. Send jobs without retaining them");
      } else if (open.size() >= MOST_OPEN) {
        throw new MalformedException("comes while 100,000 jobs are open");
      } else {
        submit(id, request, coordinator);
      }
    } catch (MalformedException wrong) {
      reject(id, wrong);
    }
  }

  private void repeatAnswer(Ticket known, JobRequests.Request request) throws MalformedException {
    if (!known.job.origin().equals(request.origin())
        || !known.job.destination().equals(request.destination())) {
      throw new MalformedException(
          "has the id of another job, from %s to %s, which goes on"
              .formatted(known.job.origin(), known.job.destination()));
    }
    announce(known);
  }

  void reject(@Nullable String id, MalformedException wrong) {
    JsonObject answer = answerOf(id, "rejected");
    answer.addProperty("reason", "The request " + wrong.reason() + ".");
    answer(answer);
    exchange.notices.warn(
        "job-rejected",
        "A request for a job" + (id == null ? " " : ", '" + id + "', ") + wrong.reason() + ".");
  }

  private void submit(String id, JobRequests.Request request, FleetCoordinator coordinator) {
    submitting = id;
    coordinator.submit(request.fleet(), request.origin(), request.destination(), time);
    submitting = null;
  }

  /**
   * Takes a job that was asked for under an earlier form of the scenario, if it can still be done.
   */
  void carryOver(SavedJob job, FleetCoordinator coordinator) {
    try {
      submit(
          requireNonNull(job.request()),
          requests.resolve(job.fleet(), job.origin(), job.destination()),
          coordinator);
    } catch (MalformedException wrong) {
      reject(job.request(), wrong);
    }
  }

  /** Takes up a job of an earlier server, done or not. */
  void resume(Job job, SavedJob saved) {
    Ticket ticket = new Ticket(job, saved.request());
    ticket.loading = saved.loading();
    if (saved.loading() != null) {
      accounts.loading(job, saved.loading());
    }
    if (saved.done() != null) {
      accounts.done(job, saved.done(), saved.held());
    } else {
      keep(ticket);
    }
  }

  private void keep(Ticket ticket) {
    open.put(ticket.job.number(), ticket);
    if (ticket.request != null) {
      byRequest.put(ticket.request, ticket);
    }
  }

  /** Forgets a call of a tour that will not be made. */
  void drop(Job call) {
    open.remove(call.number());
    store.removeJob(call.number());
  }

  @Override
  public void rerouted(Worker worker, double shift) {}

  @Override
  public void created(Job job) {
    Ticket ticket = new Ticket(job, submitting);
    keep(ticket);
    store.put(ticket.saved(null, 0));
    announce(ticket);
  }

  @Override
  public void loading(Job job) {
    Ticket ticket = requireNonNull(open.get(job.number()));
    if (ticket.loading == null) {
      ticket.loading = time;
      accounts.loading(job, time);
      store.put(ticket.saved(null, 0));
    }
  }

  @Override
  public void done(Job job, Worker worker) {
    Ticket ticket = requireNonNull(open.remove(job.number()));
    byRequest.remove(ticket.request);
    taken.remove(worker);
    ticket.worker = worker;
    ticket.status = "done";
    store.put(ticket.saved(time, accounts.done(job, worker, time)));
    announce(ticket);
    latest.addFirst(ticket.view());
    if (latest.size() > MOST_SHOWN) {
      latest.removeLast();
    }
  }

  /** Announces what has become of the jobs that robots have, or have given back. */
  void review(List<Worker> workers) {
    for (Worker worker : workers) {
      Ticket now = worker.job().map(job -> open.get(job.number())).orElse(null);
      Ticket before = now == null ? taken.remove(worker) : taken.put(worker, now);
      if (before != null && !before.equals(now) && worker.equals(before.worker)) {
        change(before, null, ACCEPTED);
      }
      if (now != null) {
        change(now, worker, statusOf(worker));
      }
    }
  }

  private static String statusOf(Worker worker) {
    if (worker.isLoaded()) {
      return worker.isWorking() ? "unloading" : "carrying";
    }
    return worker.isWorking() ? "loading" : "assigned";
  }

  private void change(Ticket ticket, @Nullable Worker worker, String status) {
    if (!Objects.equals(ticket.worker, worker) || !ticket.status.equals(status)) {
      ticket.worker = worker;
      ticket.status = status;
      announce(ticket);
    }
  }

  private static JsonObject answerOf(@Nullable String id, String status) {
    JsonObject answer = new JsonObject();
    answer.addProperty("id", id);
    answer.addProperty("status", status);
    return answer;
  }

  private void announce(Ticket ticket) {
    JsonObject answer = answerOf(ticket.id(), ticket.status);
    answer.addProperty("from", ticket.job.origin().name());
    answer.addProperty("to", ticket.job.destination().name());
    answer.addProperty("fleet", ticket.job.fleet().name());
    ticket.robot().ifPresent(robot -> answer.addProperty("robot", robot));
    answer(answer);
  }

  private void answer(JsonObject answer) {
    exchange.promise(new Message(topic, answer.toString(), false, true));
  }

  Optional<String> idOf(Worker worker) {
    return Optional.ofNullable(taken.get(worker)).map(Ticket::id);
  }

  List<Overview.JobView> views() {
    Stream<Ticket> waiting =
        open.values().stream().filter(each -> each.worker == null).limit(MOST_SHOWN);
    return Stream.concat(
            Stream.concat(taken.values().stream(), waiting).map(Ticket::view), latest.stream())
        .toList();
  }
}
