//! Any text as LaTeX that prints it and does nothing else, with no package but amsmath.

use itertools::Itertools;

use crate::syntax::spelling::greek_name;

/// The letters that LaTeX's default font encoding can set.
const ACCENTED: &str = "ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏÑÒÓÔÕÖØÙÚÛÜÝßàáâãäåæçèéêëìíîïñòóôõöøùúûüýÿ\
                        ĆćČčĚěĞğİıŁłŃńŇňŐőŒœŘřŚśŞşŠšŮůŰűŹźŻżŽž";
const RAISED: (&str, &str) = ("⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁽⁾ᵃᵇᵈⁱʲᵏᵐⁿᵀ", "0123456789+-()abdijkmnT");
const LOWERED: (&str, &str) = ("₀₁₂₃₄₅₆₇₈₉₊₋ᵢⱼₖₘₙₛₜₓ", "0123456789+-ijkmnstx");

#[rustfmt::skip]
const SYMBOLS: [(char, &str); 46] = [
    ('<', "<"), ('>', ">"), ('|', "|"), ('\\', r"\backslash"), ('{', r"\{"), ('}', r"\}"),
    ('~', r"\sim"), ('−', "-"), ('×', r"\times"), ('·', r"\cdot"), ('±', r"\pm"), ('√', r"\surd"),
    ('∞', r"\infty"), ('≤', r"\le"), ('≥', r"\ge"), ('≠', r"\ne"), ('≈', r"\approx"),
    ('≡', r"\equiv"), ('∝', r"\propto"), ('→', r"\to"), ('←', r"\gets"), ('↦', r"\mapsto"),
    ('⇒', r"\Rightarrow"), ('∈', r"\in"), ('⊂', r"\subset"), ('∩', r"\cap"), ('∪', r"\cup"),
    ('∧', r"\wedge"), ('∘', r"\circ"), ('∂', r"\partial"), ('∇', r"\nabla"), ('∑', r"\sum"),
    ('∏', r"\prod"), ('⋯', r"\cdots"), ('…', r"\ldots"), ('′', "{}'"), ('″', "{}''"),
    ('⟨', r"\langle"), ('⟩', r"\rangle"), ('⌊', r"\lfloor"), ('⌋', r"\rfloor"), ('⌈', r"\lceil"),
    ('⌉', r"\rceil"), ('‖', r"\|"), ('ℓ', r"\ell"), ('°', r"{}^\circ"),
];
/// TeX reads a line whole, into a buffer of limited size.
const LONGEST_LINE: usize = 1000;

pub fn escape(text: &str) -> String {
    let (mut out, mut line_start) = (String::new(), 0);
    let script = |letter: char, (small, plain): (&str, &str)| {
        plain.chars().nth(small.chars().position(|other| other == letter)?)
    };
    let level = |&letter: &char| {
        script(letter, RAISED)
            .map(|_| ('^', RAISED))
            .or(script(letter, LOWERED).map(|_| ('_', LOWERED)))
    };
    for (level, letters) in &text.chars().chunk_by(level) {
        if let Some((mark, table)) = level {
            out += &format!(
                "${{}}{mark}{{{}}}$",
                letters.filter_map(|letter| script(letter, table)).collect::<String>()
            );
            continue;
        }
        for letter in letters {
            out += &escaped(letter);
            if out.len() - line_start > LONGEST_LINE {
                out += "%\n{}";
                line_start = out.len();
            }
        }
    }
    out
}

fn escaped(letter: char) -> String {
    if let Some((_, command)) = SYMBOLS.iter().find(|symbol| symbol.0 == letter) {
        return format!("${command}$");
    }
    match letter {
        '#' | '%' | '&' | '_' => format!("\\{letter}"),
        '$' => "\\symbol{36}".to_owned(),
        '^' => "\\^{}".to_owned(),
        '"' | '”' => "''".to_owned(),
        '“' => "``".to_owned(),
        '‘' | '’' => "'".to_owned(),
        '–' => "--".to_owned(),
        '—' => "---".to_owned(),
        _ if letter.is_whitespace() => " ".to_owned(),
        _ if letter.is_ascii_graphic() || ACCENTED.contains(letter) => letter.to_string(),
        _ => greek_name(letter)
            .map_or_else(|| format!("[U+{:04X}]", u32::from(letter)), |name| format!("$\\{name}$")),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn commands_and_strange_letters_become_text() {
        assert_eq!(escape(r"\input{a} 5% & é"), r"$\backslash$input$\{$a$\}$ 5\% \& é");
        assert_eq!(escape("μ₁² ≤ 中"), r"$\mu$${}_{1}$${}^{2}$ $\le$ [U+4E2D]");
    }
}
