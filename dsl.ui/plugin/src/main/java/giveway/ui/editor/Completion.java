package giveway.ui.editor;

import giveway.dsl.diagnostics.Lines;
import giveway.dsl.diagnostics.Range;
import giveway.dsl.ide.Proposal;
import giveway.dsl.ide.WayServices;
import giveway.ui.OpenScenarios;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.IContentAssistProcessor;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.contentassist.IContextInformationValidator;
import org.eclipse.jface.text.templates.DocumentTemplateContext;
import org.eclipse.jface.text.templates.Template;
import org.eclipse.jface.text.templates.TemplateContextType;
import org.eclipse.jface.text.templates.TemplateProposal;
import org.jspecify.annotations.Nullable;

/**
 * Content assist. Every proposal is a template, so that a snippet's names can be tabbed through.
 */
public final class Completion implements IContentAssistProcessor {
  private static final TemplateContextType TYPE = new TemplateContextType("giveway.ui.templates");

  @Override
  public ICompletionProposal[] computeCompletionProposals(ITextViewer viewer, int offset) {
    IDocument document = viewer.getDocument();
    return WayServices.get()
        .complete(document.get(), offset, OpenScenarios.contextOf(document))
        .stream()
        .map(proposal -> template(proposal, document))
        .toArray(ICompletionProposal[]::new);
  }

  private static TemplateProposal template(Proposal proposal, IDocument document) {
    Range typed = proposal.replaces();
    String pattern =
        (proposal.kind() == Proposal.Kind.SNIPPET
                ? proposal.text()
                : proposal.text().replace("$", "$$"))
            .replace("\n", new Lines(document.get()).ending());
    return new TemplateProposal(
        new Template(proposal.label(), proposal.detail(), TYPE.getId(), pattern, true),
        new DocumentTemplateContext(TYPE, document, typed.start(), typed.length()),
        new Region(typed.start(), typed.length()),
        null) {
      @Override
      public String getDisplayString() {
        return proposal.label() + (proposal.detail().isEmpty() ? "" : " - " + proposal.detail());
      }

      @Override
      public @Nullable String getAdditionalProposalInfo() {
        return proposal.kind() == Proposal.Kind.SNIPPET ? super.getAdditionalProposalInfo() : null;
      }
    };
  }

  @Override
  public IContextInformation[] computeContextInformation(ITextViewer viewer, int offset) {
    return new IContextInformation[0];
  }

  @Override
  public char[] getCompletionProposalAutoActivationCharacters() {
    return new char[0];
  }

  @Override
  public char[] getContextInformationAutoActivationCharacters() {
    return new char[0];
  }

  @Override
  public @Nullable String getErrorMessage() {
    return null;
  }

  @Override
  public @Nullable IContextInformationValidator getContextInformationValidator() {
    return null;
  }
}
