package org.laneless.internal.sirius;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.transaction.RecordingCommand;
import org.eclipse.emf.transaction.RollbackException;
import org.eclipse.emf.transaction.Transaction;
import org.eclipse.emf.transaction.TransactionalCommandStack;
import org.eclipse.emf.transaction.TransactionalEditingDomain;
import org.eclipse.gmf.runtime.notation.Diagram;
import org.eclipse.sirius.business.api.componentization.ViewpointRegistry;
import org.eclipse.sirius.business.api.dialect.DialectManager;
import org.eclipse.sirius.business.api.session.Session;
import org.eclipse.sirius.business.api.session.factory.SessionFactory;
import org.eclipse.sirius.diagram.DDiagram;
import org.eclipse.sirius.diagram.business.api.refresh.CanonicalSynchronizer;
import org.eclipse.sirius.diagram.business.api.refresh.CanonicalSynchronizerFactory;
import org.eclipse.sirius.diagram.business.internal.dialect.NotYetOpenedDiagramAdapter;
import org.eclipse.sirius.diagram.ui.business.api.view.SiriusGMFHelper;
import org.eclipse.sirius.diagram.ui.business.api.view.SiriusLayoutDataManager;
import org.eclipse.sirius.diagram.ui.tools.api.decoration.SiriusDecorationProviderRegistry;
import org.eclipse.sirius.ui.business.api.preferences.SiriusUIPreferencesKeys;
import org.eclipse.sirius.ui.business.api.session.IEditingSession;
import org.eclipse.sirius.ui.business.api.session.SessionUIManager;
import org.eclipse.sirius.ui.business.api.viewpoint.ViewpointSelectionCallback;
import org.eclipse.sirius.viewpoint.description.RepresentationDescription;
import org.eclipse.sirius.viewpoint.description.Viewpoint;
import org.eclipse.sirius.viewpoint.provider.SiriusEditPlugin;
import org.laneless.internal.diagram.DiagramKind;
import org.laneless.internal.diagram.Excerpt;
import org.laneless.internal.graph.Progress;

/** A Sirius session in memory, with one diagram. It is never saved, and keeps no history. */
final class DiagramSession {
  /** The part of the wait for a diagram that {@link #start} takes. */
  static final double SHARE = 0.7;

  private static final IProgressMonitor QUIET = new NullProgressMonitor();
  private static Optional<Viewpoint> registered = Optional.empty();

  private final Session session;
  private final DDiagram diagram;
  private final Diagram notation;

  private DiagramSession(Session session, DDiagram diagram) {
    this.session = session;
    this.diagram = diagram;
    notation = SiriusGMFHelper.getGmfDiagram(diagram, session);
  }

  private static synchronized Viewpoint viewpoint() {
    if (registered.isEmpty()) {
      // Each diagram has only just been made when it opens.
      InstanceScope.INSTANCE
          .getNode(SiriusEditPlugin.ID)
          .putBoolean(SiriusUIPreferencesKeys.PREF_REFRESH_ON_REPRESENTATION_OPENING.name(), false);
      // Findings have marks of their own, and Sirius would search the workspace for each shape's.
      SiriusDecorationProviderRegistry.INSTANCE.clear();
      registered =
          ViewpointRegistry.getInstance().registerFromPlugin(DiagramKind.DESCRIPTION).stream()
              .findFirst();
    }
    return registered.orElseThrow(
        () -> new IllegalStateException(DiagramKind.DESCRIPTION + " did not load"));
  }

  /** For any thread, since it reads nothing but the excerpt. */
  static DiagramSession start(Excerpt excerpt, Progress progress) {
    EObject root = excerpt.root();
    String kind = excerpt.kind().title();
    step(progress, "Starting the diagram editor", 0.05);
    Viewpoint viewpoint = viewpoint();
    step(progress, "Starting the diagram editor", 0.3);
    Session session = emptySession();
    try {
      session.getTransactionalEditingDomain().getResourceSet().getResources().add(root.eResource());
      session.open(QUIET);
      session.setSavingPolicy((resources, options, monitor) -> List.of());
      write(
          session,
          () -> {
            session.addSemanticResource(root.eResource().getURI(), QUIET);
            new ViewpointSelectionCallback().selectViewpoint(viewpoint, session, QUIET);
          });
      step(progress, "Making the diagram", 0.4);
      RepresentationDescription description =
          session.getSelectedViewpoints(false).stream()
              .flatMap(selected -> selected.getOwnedRepresentations().stream())
              .filter(each -> each.getName().equals(kind))
              .findFirst()
              .orElseThrow(() -> new IllegalArgumentException("No diagram is called " + kind));
      List<Object> made = new ArrayList<>();
      write(
          session,
          () ->
              made.add(
                  DialectManager.INSTANCE.createRepresentation(
                      kind, root, description, session, QUIET)));
      step(progress, "Placing the shapes", 0.6);
      DiagramSession started = new DiagramSession(session, (DDiagram) made.get(0));
      started.write(() -> Placing.follow(excerpt, started.notation));
      step(progress, "Opening the editor", SHARE);
      return started;
    } catch (RuntimeException stopped) {
      session.close(QUIET);
      throw stopped;
    }
  }

  private static Session emptySession() {
    try {
      return SessionFactory.INSTANCE.createSession(
          URI.createURI("memory:/" + UUID.randomUUID() + ".aird"), QUIET);
    } catch (CoreException problem) {
      throw new IllegalStateException("Sirius made no session", problem);
    }
  }

  private static void step(Progress progress, String message, double fraction) {
    if (progress.isCancelled()) {
      throw new CancellationException();
    }
    progress.report(message, fraction);
  }

  Session session() {
    return session;
  }

  DDiagram diagram() {
    return diagram;
  }

  Diagram notation() {
    return notation;
  }

  /** Brings the shapes into line with the excerpt. Inside {@link #write}. */
  void refresh() {
    // Or Sirius would do it all again as the transaction ends.
    session.getRefreshEditorsListener().disable();
    DialectManager.INSTANCE.refresh(diagram, QUIET);
    CanonicalSynchronizer views =
        CanonicalSynchronizerFactory.INSTANCE.createCanonicalSynchronizer(notation);
    views.storeViewsToArrange(false);
    views.synchronize();
  }

  /** Or Sirius would lay out the new shapes, and all of them when the editor opens. */
  void forgoArranging() {
    SiriusLayoutDataManager.INSTANCE.removeLayoutViews(notation);
    diagram.eAdapters().remove(NotYetOpenedDiagramAdapter.INSTANCE);
  }

  void write(Runnable body) {
    write(session, body);
  }

  private static void write(Session session, Runnable body) {
    TransactionalEditingDomain domain = session.getTransactionalEditingDomain();
    TransactionalCommandStack stack = (TransactionalCommandStack) domain.getCommandStack();
    RecordingCommand command =
        new RecordingCommand(domain) {
          @Override
          protected void doExecute() {
            body.run();
          }
        };
    try {
      // Without this option, Sirius selects every shape that appears.
      stack.execute(command, Map.of(Transaction.OPTION_IS_UNDO_REDO_TRANSACTION, true));
    } catch (InterruptedException | RollbackException problem) {
      throw new IllegalStateException("The diagram could not follow the map", problem);
    } finally {
      stack.flush();
    }
  }

  void close() {
    forgoArranging();
    IEditingSession ui = SessionUIManager.INSTANCE.getUISession(session);
    if (ui != null) {
      ui.close(false);
      SessionUIManager.INSTANCE.remove(ui);
    }
    if (session.isOpen()) {
      session.close(QUIET);
    }
  }
}
