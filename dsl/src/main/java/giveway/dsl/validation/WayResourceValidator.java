package giveway.dsl.validation;

import com.google.inject.Inject;
import giveway.check.Code;
import giveway.dsl.WayLanguage;
import giveway.dsl.diagnostics.Diagnostic;
import giveway.dsl.diagnostics.Lines;
import giveway.dsl.diagnostics.Range;
import java.util.List;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.diagnostics.Severity;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.validation.CheckMode;
import org.eclipse.xtext.validation.CheckType;
import org.eclipse.xtext.validation.IResourceValidator;
import org.eclipse.xtext.validation.Issue;
import org.jspecify.annotations.Nullable;

/**
 * Gives Xtext the compiler's diagnostics in place of its own, so that an editor shows just what the
 * command line does.
 */
public final class WayResourceValidator implements IResourceValidator {
  private final WayLanguage language;

  @Inject
  WayResourceValidator(WayLanguage language) {
    this.language = language;
  }

  @Override
  public List<Issue> validate(Resource resource, CheckMode mode, @Nullable CancelIndicator cancel) {
    XtextResource parsed = (XtextResource) resource;
    Lines lines = new Lines(parsed.getParseResult().getRootNode().getText());
    return language.compile(parsed).forEditor().diagnostics().stream()
        .map(diagnostic -> issue(diagnostic, lines, resource))
        .toList();
  }

  private static Issue issue(Diagnostic diagnostic, Lines lines, Resource resource) {
    Range range = diagnostic.range();
    Issue.IssueImpl issue = new Issue.IssueImpl();
    issue.setCode(diagnostic.code().id());
    issue.setMessage(diagnostic.message());
    issue.setSeverity(diagnostic.code().isError() ? Severity.ERROR : Severity.WARNING);
    issue.setSyntaxError(diagnostic.code() == Code.SYNTAX);
    issue.setType(CheckType.FAST);
    issue.setUriToProblem(resource.getURI());
    issue.setOffset(range.start());
    issue.setLength(range.length());
    issue.setLineNumber(lines.line(range.start()));
    issue.setColumn(lines.column(range.start()));
    issue.setLineNumberEnd(lines.line(range.end()));
    issue.setColumnEnd(lines.column(range.end()));
    return issue;
  }
}
