//! The parts of a language that a program may go without.

use std::fmt;
use std::str::FromStr;

macro_rules! features {
    ($($(#[doc = $meaning:literal])+ $feature:ident $name:literal,)*) => {
        /// A part of a language. A dialect that lacks it ignores it.
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        #[non_exhaustive]
        pub enum Feature { $($(#[doc = $meaning])+ $feature,)* }

        impl Feature {
            /// Every feature.
            pub const ALL: &[Feature] = &[$(Feature::$feature),*];

            /// Its name on the command line.
            pub fn name(self) -> &'static str {
                [$($name),*][self as usize]
            }

            /// What it covers.
            pub fn meaning(self) -> &'static str {
                [$(concat!($($meaning),+)),*][self as usize].trim()
            }
        }
    };
}

features! {
    /// Interfaces, with diamonds and constants
    Interfaces "interfaces",
    /// Abstract classes and methods
    Abstract "abstract",
    /// Fields that hide others, and parameters that shadow fields
    Hiding "hiding",
    /// Methods and constructors of one name
    Overloading "overloading",
    /// Methods that replace inherited ones
    Overriding "overriding",
    /// Arrays, covariant ones too
    Arrays "arrays",
    /// Member, local and anonymous classes
    InnerClasses "inner-classes",
    /// Several packages and files, and imports
    Packages "packages",
    /// Private and protected members
    Access "access",
    /// Static fields and methods
    Statics "statics",
    /// Declared constructors
    Constructors "constructors",
    /// Initialisers of fields, and initialiser blocks
    Initialisers "initialisers",
    /// Final classes, members and variables
    Finals "finals",
    /// throw, try, catch and finally
    Exceptions "exceptions",
    /// while, do and for
    Loops "loops",
    /// switch
    Switch "switch",
    /// Labelled statements, and jumps to them
    Labels "labels",
    /// synchronized and assert
    Locks "locks",
    /// float and double
    Floats "floats",
    /// Strings, concatenation, and calls of the library
    Strings "strings",
    /// Narrowing casts and instanceof
    Casts "casts",
    /// Corners of the language: tight definite assignment, boundary constants, order of initialisation
    Corners "corners",
    /// An uncaught exception at the end of one program in ten
    Failures "failures",
}

impl fmt::Display for Feature {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}

impl FromStr for Feature {
    type Err = String;

    fn from_str(name: &str) -> Result<Feature, String> {
        Feature::ALL.iter().copied().find(|feature| feature.name() == name).ok_or_else(|| {
            let names: Vec<_> = Feature::ALL.iter().map(|feature| feature.name()).collect();
            format!("no feature is called `{name}`; there are {}", names.join(", "))
        })
    }
}

/// A set of features.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Features(u32);

impl Features {
    /// Whether `feature` is in the set.
    pub fn contains(self, feature: Feature) -> bool {
        self.0 & (1 << feature as u32) != 0
    }
}

impl FromIterator<Feature> for Features {
    fn from_iter<I: IntoIterator<Item = Feature>>(features: I) -> Features {
        Features(features.into_iter().fold(0, |set, feature| set | (1 << feature as u32)))
    }
}
