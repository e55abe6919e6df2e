package giveway.ui.project;

import static java.util.Objects.requireNonNull;

import java.util.stream.Stream;
import org.eclipse.core.resources.ICommand;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.IProjectNature;
import org.eclipse.core.runtime.CoreException;
import org.jspecify.annotations.Nullable;

/** Gives a project the builder, ahead of Java's so that one build compiles what it writes. */
public final class WayNature implements IProjectNature {
  static final String ID = "giveway.ui.nature";
  private static final String BUILDER = "giveway.ui.builder";

  private @Nullable IProject project;

  @Override
  public void configure() throws CoreException {
    ICommand builder = getProject().getDescription().newCommand();
    builder.setBuilderName(BUILDER);
    setBuilders(Stream.of(builder));
  }

  @Override
  public void deconfigure() throws CoreException {
    setBuilders(Stream.empty());
  }

  private void setBuilders(Stream<ICommand> own) throws CoreException {
    IProjectDescription description = getProject().getDescription();
    Stream<ICommand> others =
        Stream.of(description.getBuildSpec())
            .filter(each -> !each.getBuilderName().equals(BUILDER));
    description.setBuildSpec(Stream.concat(own, others).toArray(ICommand[]::new));
    getProject().setDescription(description, null);
  }

  @Override
  public IProject getProject() {
    return requireNonNull(project);
  }

  @Override
  public void setProject(IProject project) {
    this.project = project;
  }
}
