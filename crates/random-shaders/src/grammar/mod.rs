//! Shaders for the fuzzers, which unlike a [`Program`](crate::Program) use the whole language and come with no result.
//!
//! The grammars are text. A rule is `name = this | or this`, and goes on after a backslash at the end of a line.
//! `$name` stands for a rule, which is the stage's own if there is one called `stage.name`, and `\n` for a line break.
//! The first alternatives must come to an end, since they are taken once the choices or the depth run out.

mod edits;

use std::collections::HashMap;
use std::sync::LazyLock;

pub static GLSL: LazyLock<Grammar> = LazyLock::new(|| Grammar::new(include_str!("glsl.txt"), edits::GLSL_PHRASES));
pub static ASSEMBLY: LazyLock<Grammar> =
    LazyLock::new(|| Grammar::new(include_str!("assembly.txt"), edits::ASSEMBLY_PHRASES));

pub struct Grammar {
    rules: HashMap<String, Vec<String>>,
    /// What edits insert.
    phrases: Vec<&'static str>,
}

impl Grammar {
    fn new(text: &str, phrases: &'static str) -> Self {
        let text = text.replace("\\\n", " ");
        let rules = text.lines().filter(|line| !line.is_empty() && !line.starts_with("//")).map(|line| {
            let (name, alternatives) = line.split_once(" =").expect("a line is a rule");
            let alternatives = alternatives.split(" | ").map(|it| it.trim().replace("\\n", "\n"));
            (name.to_owned(), alternatives.collect())
        });
        Self { rules: rules.collect(), phrases: phrases.split(' ').collect() }
    }

    /// A `vertex`, `geometry` or `fragment` shader. The first byte chooses how deep rules nest, and each later one
    /// an alternative.
    pub fn shader(&self, stage: &str, choices: &mut dyn Iterator<Item = u8>) -> String {
        let mut text = String::new();
        let depth = 4 + choices.next().unwrap_or(0) % 8;
        self.expand(stage, "shader", depth, choices, &mut text);
        text
    }

    fn expand(&self, stage: &str, name: &str, depth: u8, choices: &mut dyn Iterator<Item = u8>, text: &mut String) {
        let alternatives = self.rules.get(&format!("{stage}.{name}")).unwrap_or_else(|| &self.rules[name]);
        let choice = if depth > 0 && alternatives.len() > 1 { choices.next().unwrap_or(0) } else { 0 };
        let mut parts = alternatives[usize::from(choice) % alternatives.len()].split('$');
        text.extend(parts.next());
        for part in parts {
            let end = part.find(|letter: char| !letter.is_ascii_lowercase() && letter != '_').unwrap_or(part.len());
            self.expand(stage, &part[..end], depth.saturating_sub(1), choices, text);
            text.push_str(&part[end..]);
        }
    }
}
