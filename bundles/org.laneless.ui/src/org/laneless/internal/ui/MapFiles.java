package org.laneless.internal.ui;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;
import org.eclipse.core.resources.ICommand;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.ide.IDE;
import org.laneless.internal.core.InputException;
import org.laneless.internal.core.Warnings;
import org.laneless.internal.core.store.NetworkStore;
import org.laneless.internal.graph.Progress;
import org.laneless.internal.ui.files.MapImport;
import org.laneless.model.Network;

/** Brings files from anywhere on disk into the workspace, and opens them. */
public final class MapFiles {
  public static final String EDITOR = "org.laneless.map.editor";

  /** The attribute of a problem marker that gives its place among its map's findings. */
  public static final String PROBLEM_ORDER = "order";

  public static final String SUFFIX = "." + NetworkStore.EXTENSION;

  private static final String MAPS = "Maps";
  private static final String BUILDER = "org.laneless.editor.ui.builder";
  private static final Pattern STORED =
      Pattern.compile("(?s)\uFEFF?(?>\\s+|<\\?.*?\\?>|<!--.*?-->)*<laneless[\\s/>]");

  private MapFiles() {}

  /** The workspace's file for a stored network, linked into Maps if it lies outside. */
  public static IFile fileFor(Path path) throws InputException {
    try {
      Path real = Files.exists(path) ? path.toRealPath() : path.toAbsolutePath().normalize();
      IProject maps = maps();
      for (IFile known : maps.getWorkspace().getRoot().findFilesForLocationURI(real.toUri())) {
        if (known.getProject().isOpen()) {
          known.refreshLocal(IResource.DEPTH_ZERO, null);
          return known;
        }
      }
      String name = real.getFileName().toString();
      String stem = name.endsWith(SUFFIX) ? stem(real) : name;
      IFile link = maps.getFile(unused(folder(), stem).getFileName().toString());
      link.createLink(real.toUri(), IResource.ALLOW_MISSING_LOCAL, null);
      return link;
    } catch (IOException problem) {
      throw new InputException(path, problem);
    } catch (CoreException problem) {
      throw new InputException(path, problem.getStatus().getMessage());
    }
  }

  /** Opens a run or a stored network, or else imports the file into Maps. Failures are shown. */
  public static void open(IWorkbenchPage page, Path path) {
    Optional<Path> run = RunOpener.folderOf(path);
    if (run.isPresent()
        && Platform.getAdapterManager().loadAdapter(page, RunOpener.class.getName())
            instanceof RunOpener opener) {
      opener.open(run.get());
      return;
    }
    Warnings warnings = new Warnings();
    String title = "Open " + path.getFileName();
    Shell shell = page.getWorkbenchWindow().getShell();
    Work.modal(
            shell,
            title,
            progress -> {
              if (isStored(path)) {
                return fileFor(path);
              }
              Network network = MapImport.open(path, warnings, progress);
              return store(network, unused(folder(), stem(path)), progress);
            })
        .ifPresent(
            file -> {
              edit(page, file);
              Work.showWarnings(shell, title, warnings.withFullLists());
            });
  }

  /** Opens the map editor, or brings it forward. */
  public static void edit(IWorkbenchPage page, IFile file) {
    try {
      IDE.openEditor(page, file, EDITOR);
    } catch (PartInitException problem) {
      Work.showError(
          page.getWorkbenchWindow().getShell(),
          "Open " + file.getName(),
          problem.getStatus().getMessage());
    }
  }

  /** Writes a new map, and refuses to replace a file. */
  public static IFile store(Network network, Path target, Progress progress) throws InputException {
    progress.checkCancelled();
    if (Files.exists(target)) {
      throw new InputException(target, "there is already a file of this name");
    }
    progress.report("Writing " + target.getFileName(), Double.NaN);
    NetworkStore.write(network, target);
    return fileFor(target);
  }

  /** Where new maps go unless the user says otherwise. It may not exist yet. */
  public static Path folder() {
    return ResourcesPlugin.getWorkspace().getRoot().getLocation().toPath().resolve(MAPS);
  }

  /** The first of "name", "name 2" and so on that no file or link in the folder has. */
  public static Path unused(Path folder, String stem) {
    Path path = folder.resolve(stem + SUFFIX);
    for (int copy = 2; isTaken(path); copy++) {
      path = folder.resolve(stem + " " + copy + SUFFIX);
    }
    return path;
  }

  /** Whether a file is there, or a link in Maps that would hide one. */
  public static boolean isTaken(Path path) {
    return Files.exists(path)
        || folder().equals(path.getParent())
            && project().findMember(path.getFileName().toString()) != null;
  }

  /** A file's name without the endings that tell its format. */
  public static String stem(Path file) {
    String name = String.valueOf(file.getFileName());
    Path folder = file.toAbsolutePath().getParent();
    if (name.matches("(?i)(node|link)\\.csv") && folder != null && folder.getFileName() != null) {
      // The tables of every GMNS network have these names.
      return folder.getFileName().toString();
    }
    return name.replaceFirst(
        "(?i)(?<=.)(_net)?(\\.(laneless|osm|pbf|xml|gz|bz2|json|tntp|tng|txt))+$", "");
  }

  /** Whether the file is in Laneless's own format. */
  public static boolean isStored(Path path) throws InputException {
    if (Files.isDirectory(path)) {
      return false;
    }
    try (InputStream in = Files.newInputStream(path)) {
      return STORED.matcher(new String(in.readNBytes(4096), StandardCharsets.UTF_8)).lookingAt();
    } catch (IOException problem) {
      throw new InputException(path, problem);
    }
  }

  private static IProject project() {
    return ResourcesPlugin.getWorkspace().getRoot().getProject(MAPS);
  }

  private static IProject maps() throws CoreException {
    IProject maps = project();
    if (!maps.exists()) {
      maps.create(null);
    }
    if (!maps.isOpen()) {
      maps.open(null);
    }
    IProjectDescription description = maps.getDescription();
    if (description.getBuildSpec().length == 0) {
      ICommand validate = description.newCommand();
      validate.setBuilderName(BUILDER);
      description.setBuildSpec(new ICommand[] {validate});
      maps.setDescription(description, null);
    }
    return maps;
  }
}
