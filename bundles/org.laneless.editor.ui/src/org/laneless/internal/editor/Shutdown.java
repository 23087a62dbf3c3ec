package org.laneless.internal.editor;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.WeakHashMap;
import org.eclipse.core.runtime.jobs.Job;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;

/** Waits for this bundle's jobs on quitting, since they cannot all stop at once. */
public final class Shutdown implements BundleActivator {
  private static final Set<Job> JOBS = Collections.newSetFromMap(new WeakHashMap<>());

  static synchronized Job waitsFor(Job job) {
    JOBS.add(job);
    return job;
  }

  private static synchronized List<Job> jobs() {
    return new ArrayList<>(JOBS);
  }

  @Override
  public void start(BundleContext context) {
    // Jobs sign up as they are made.
  }

  @Override
  public void stop(BundleContext context) throws InterruptedException {
    jobs().forEach(Job::cancel);
    for (Job job : jobs()) {
      job.join();
    }
  }
}
