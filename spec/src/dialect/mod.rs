//! The five dialects. Each is a grammar, which the parser has, and a table of [`Choices`].
//!
//! Which rules apply in a dialect, and on what basis, is in the [catalogue](crate::rules).

mod choices;
mod tables;

use std::fmt;
use std::str::FromStr;

pub use choices::*;

/// A language that jref defines.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
#[non_exhaustive]
pub enum Dialect {
    /// `javas`: Syme's JavaS, the kernel.
    JavaS,
    /// `java`: Java before generics.
    Java,
    /// `j--`: Campbell and Iyer's teaching language.
    JMinusMinus,
    /// `java--`: a course's language with `string`, `input` and `output`.
    JavaMinusMinus,
    /// `mocha`: Lambers's teaching language.
    Mocha,
}

impl Dialect {
    /// Every dialect.
    pub const ALL: &[Dialect] =
        &[Dialect::JavaS, Dialect::Java, Dialect::JMinusMinus, Dialect::JavaMinusMinus, Dialect::Mocha];

    /// Its name on the command line and in JSON.
    pub fn name(self) -> &'static str {
        ["javas", "java", "j--", "java--", "mocha"][self as usize]
    }

    /// Its name in prose.
    pub fn title(self) -> &'static str {
        ["JavaS", "Java", "j--", "Java--", "Mocha"][self as usize]
    }

    /// The extension of its files.
    pub fn extension(self) -> &'static str {
        ["javas", "java", "java", "jm", "mocha"][self as usize]
    }

    /// The title of the text that defines it.
    pub fn specification(self) -> &'static str {
        [
            "JavaS",
            "The Java Language Specification, 2nd edition",
            "The j-- Language",
            "The Java-- Language",
            "Mocha Language Specification",
        ][self as usize]
    }

    /// The dialect of a file with this extension, in any case. j-- has none of its own.
    pub fn of_extension(extension: &str) -> Option<Dialect> {
        Dialect::ALL.iter().copied().find(|dialect| dialect.extension().eq_ignore_ascii_case(extension))
    }

    /// Its typing choices.
    #[doc(hidden)]
    pub fn choices(self) -> &'static Choices {
        use tables::*;
        [&JAVAS, &JAVA, &J_MINUS_MINUS, &JAVA_MINUS_MINUS, &MOCHA][self as usize]
    }
}

impl fmt::Display for Dialect {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}

impl FromStr for Dialect {
    type Err = String;

    fn from_str(name: &str) -> Result<Dialect, String> {
        let found = Dialect::ALL.iter().copied().find(|dialect| dialect.name().eq_ignore_ascii_case(name));
        found.ok_or_else(|| {
            format!("no dialect is called `{name}`; there are javas, java, j--, java-- and mocha")
        })
    }
}

/// A release of Java. It decides only whether `strictfp` and `assert` are keywords.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
#[non_exhaustive]
pub enum SourceLevel {
    /// Java 1.1.
    V1_1,
    /// Java 1.2, which adds `strictfp`.
    V1_2,
    /// Java 1.3.
    V1_3,
    /// Java 1.4, which adds `assert`.
    #[default]
    V1_4,
}

impl FromStr for SourceLevel {
    type Err = String;

    fn from_str(level: &str) -> Result<SourceLevel, String> {
        match level {
            "1.1" => Ok(SourceLevel::V1_1),
            "1.2" => Ok(SourceLevel::V1_2),
            "1.3" => Ok(SourceLevel::V1_3),
            "1.4" => Ok(SourceLevel::V1_4),
            _ => Err(format!("jref knows Java 1.1, 1.2, 1.3 and 1.4, not `{level}`")),
        }
    }
}
