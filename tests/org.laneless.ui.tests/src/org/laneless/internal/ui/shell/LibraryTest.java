package org.laneless.internal.ui.shell;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class LibraryTest {
  @Test
  void aNoticeInHtmlKeepsItsWordsAndParagraphs() {
    assertEquals(
        "Licence\n© A & B <a@b.example> make the \"Content\" available here.\nOne\nTwo\n",
        Library.withoutMarkup(
            """
            <!DOCTYPE html><html><head><title>About</title></head>
            <body><!-- a <b>remark</b> --><H3>Licence</H3>
            <p>&copy; A &amp; B &lt;a@b.example&gt; make the
               &quot;Content&quot; available <a href="x">here</a>.</p>
            <ul><li>One<li>Two</ul></body></html>"""));
  }
}
