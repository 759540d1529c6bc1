/** How JuliaFormatter's versions treat docstrings and Markdown. */
import type { Changes } from "../change.js";

const DOCSTRINGS = { format_docstrings: true };

export const PROSE = {
  skipsInterpolatedDocstrings: {
    until: "2.0.0",
    description: "`format_docstrings` leaves a docstring with any `$` interpolation alone.",
    example: { code: '"""\n$(SIGNATURES)\n* Twice `x`.\n"""\ndouble(x) = 2x', with: DOCSTRINGS },
  },
  skipsDocstringsOfFields: {
    until: "2.0.0",
    description: "`format_docstrings` leaves the string before a field alone.",
    example: { code: 'struct Body\n    "The mass"\n    m::Float64\nend', with: DOCSTRINGS },
  },
  spacesMarkdownUnevenly: {
    until: "2.2.0",
    description:
      "In a loose list only the first item is followed by a blank line, and the blocks of an item always have one between them. In a Markdown file, a blank line in an item, a quote or an admonition is indented like its text.",
    example: { code: '"""\n- a\n\n- b\n\n- c\n"""\nf', with: DOCSTRINGS },
  },
  joinsFootnotes: {
    until: "2.0.0",
    description: "Footnotes in a row have no blank line between them.",
    example: { code: '"""\n[^a]: One\n\n[^b]: Two\n"""\nf', with: DOCSTRINGS },
  },
} satisfies Changes;
