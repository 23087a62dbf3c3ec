package org.laneless.internal.map;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ListenerList;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.ISelectionChangedListener;
import org.eclipse.jface.viewers.ISelectionProvider;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.SelectionChangedEvent;
import org.eclipse.jface.viewers.StructuredSelection;
import org.laneless.model.Element;

/**
 * Publishes the selected elements. GEF's own selection is of edit parts, which few of them have.
 */
final class MapSelection implements ISelectionProvider {
  private final ListenerList<ISelectionChangedListener> listeners = new ListenerList<>();
  private final Consumer<List<Element>> onRequest;
  private List<Element> elements = List.of();

  MapSelection(Consumer<List<Element>> onRequest) {
    this.onRequest = onRequest;
  }

  List<Element> elements() {
    return elements;
  }

  void set(List<Element> selected) {
    if (!selected.equals(elements)) {
      elements = selected;
      SelectionChangedEvent event = new SelectionChangedEvent(this, getSelection());
      listeners.forEach(listener -> listener.selectionChanged(event));
    }
  }

  @Override
  public ISelection getSelection() {
    return new StructuredSelection(elements);
  }

  @Override
  public void setSelection(ISelection selection) {
    if (selection instanceof IStructuredSelection items) {
      onRequest.accept(
          Stream.of(items.toArray())
              .filter(Element.class::isInstance)
              .map(Element.class::cast)
              .toList());
    }
  }

  @Override
  public void addSelectionChangedListener(ISelectionChangedListener listener) {
    listeners.add(listener);
  }

  @Override
  public void removeSelectionChangedListener(ISelectionChangedListener listener) {
    listeners.remove(listener);
  }
}
