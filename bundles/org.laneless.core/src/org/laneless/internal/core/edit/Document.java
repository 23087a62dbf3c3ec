package org.laneless.internal.core.edit;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EObject;
import org.laneless.internal.core.InputException;
import org.laneless.internal.graph.Progress;
import org.laneless.model.Connector;
import org.laneless.model.Element;
import org.laneless.model.Network;
import org.laneless.model.Node;
import org.laneless.model.Signal;

/**
 * An open network and its one undo history. One thread owns it: that thread edits, hears of changes
 * and reads freely. Others read through {@link #read}, and give way when the owner edits.
 */
public final class Document {
  /**
   * Work that reads the network, and checks its progress for cancellation every few milliseconds.
   */
  public interface Reader<T> {
    T read(Network network, Progress progress) throws InputException;
  }

  /** The state is a number that no other state of the history has. */
  private record Entry(String label, List<Step> steps, long state) {}

  private final Network network;
  private final Topology topology;
  private final Deque<Entry> done = new ArrayDeque<>();
  private final Deque<Entry> undone = new ArrayDeque<>();
  private final List<Consumer<Change>> listeners = new CopyOnWriteArrayList<>();
  private final ReadWriteLock lock = new ReentrantReadWriteLock();
  private final AtomicInteger writers = new AtomicInteger();
  private long states;
  private volatile long state;
  private volatile long savedState;

  /** Takes a while for a large network, and may be called on any thread. */
  public Document(Network network) {
    this.network = network;
    topology = new Topology(network);
  }

  public Network network() {
    return network;
  }

  public Topology topology() {
    return topology;
  }

  /** Makes one undo step of all that the body does. If it throws, nothing has changed. */
  public void edit(String label, Consumer<Edit> body) {
    Edit edit = new Edit(network, topology);
    write(
        () -> {
          try {
            body.accept(edit);
          } catch (RuntimeException failure) {
            revert(edit.steps());
            throw failure;
          }
          if (!edit.steps().isEmpty()) {
            done.push(new Entry(label, edit.steps(), ++states));
            undone.clear();
          }
        });
    if (!edit.steps().isEmpty()) {
      announce(edit.steps());
    }
  }

  public Optional<String> undoLabel() {
    return done.stream().findFirst().map(Entry::label);
  }

  public Optional<String> redoLabel() {
    return undone.stream().findFirst().map(Entry::label);
  }

  public void undo() {
    Entry entry = done.pop();
    undone.push(entry);
    write(() -> revert(entry.steps));
    announce(entry.steps);
  }

  public void redo() {
    Entry entry = undone.pop();
    done.push(entry);
    write(() -> entry.steps.forEach(step -> step.apply(topology)));
    announce(entry.steps);
  }

  /** Identifies the contents: undoing an edit gives the earlier number back. Never negative. */
  public long state() {
    return state;
  }

  /** Notes which state the file holds, or -1 for none of them. */
  public void markSaved(long saved) {
    savedState = saved;
  }

  public boolean isDirty() {
    return state != savedState;
  }

  public void addListener(Consumer<Change> listener) {
    listeners.add(listener);
  }

  public void removeListener(Consumer<Change> listener) {
    listeners.remove(listener);
  }

  /** Reads from another thread. An edit cancels the reader, which then may start again. */
  public <T> T read(Progress progress, Reader<T> reader) throws InputException {
    lock.readLock().lock();
    try {
      return reader.read(
          network,
          new Progress() {
            @Override
            public void report(String message, double fraction) {
              progress.report(message, fraction);
            }

            @Override
            public boolean isCancelled() {
              return writers.get() > 0 || progress.isCancelled();
            }
          });
    } finally {
      lock.readLock().unlock();
    }
  }

  private void write(Runnable change) {
    writers.incrementAndGet();
    lock.writeLock().lock();
    try {
      change.run();
      state = done.isEmpty() ? 0 : done.element().state;
    } finally {
      writers.decrementAndGet();
      lock.writeLock().unlock();
    }
  }

  private void revert(List<Step> steps) {
    for (int i = steps.size() - 1; i >= 0; i--) {
      steps.get(i).inverse().apply(topology);
    }
  }

  private void announce(List<Step> steps) {
    Set<Element> elements = new LinkedHashSet<>();
    boolean settings = false;
    for (Step step : steps) {
      for (EObject object : step.objects()) {
        if ((object instanceof Signal ? object.eContainer() : object) instanceof Element element) {
          elements.add(element);
        } else {
          settings |= !(object instanceof Signal);
        }
      }
    }
    for (Element element : new ArrayList<>(elements)) {
      if (element instanceof Node node) {
        elements.addAll(topology.waysAt(node));
      }
    }
    for (Connector connector : network.getConnectors()) {
      if (elements.contains(connector.getNode()) || elements.contains(connector.getZone())) {
        elements.add(connector);
      }
    }
    Change change = new Change(elements, settings);
    listeners.forEach(listener -> listener.accept(change));
  }
}
