package org.laneless.internal.ui.wizards;

import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.IWizardPage;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.laneless.internal.ui.Work;

/** The last page of a wizard, whose text can be scrolled and copied. */
final class ReportPage extends WizardPage {
  private final Report report;

  ReportPage(Report report) {
    super("report", "Done", null);
    this.report = report;
    setDescription(LegacyActionTools.escapeMnemonics(report.outcome()));
  }

  @Override
  public void createControl(Composite parent) {
    Composite page = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().margins(12, 10).applyTo(page);
    StyledText text = new StyledText(page, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL | SWT.BORDER);
    text.setMargins(12, 10, 12, 10);
    text.setLineSpacing(3);
    text.setWrapIndent(12);
    text.setAlwaysShowScrollBars(false);
    text.setCaret(null);
    GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(text);
    for (Report.Section section : report.sections()) {
      int start = text.getCharCount();
      text.append(section.heading() + "\n");
      text.setStyleRange(new StyleRange(start, section.heading().length(), null, null, SWT.BOLD));
      section
          .lines()
          .forEach(line -> text.append("• " + Form.capital(Work.withoutFlags(line)) + "\n"));
      text.append(section.lines().isEmpty() ? "Nothing to report.\n\n" : "\n");
    }
    setControl(page);
  }

  /** What is done cannot be gone back on here. */
  @Override
  public @Nullable IWizardPage getPreviousPage() {
    return null;
  }
}
