//! JavaS: programs as they are written, in any dialect.
//!
//! The constructors of `syntax.abs` come first in each type, and the larger languages add theirs below.
//! Where both could hold a phrase, the parser gives the kernel's.

mod declaration;
mod expression;
mod precedence;
mod print;
mod statement;
pub mod visit;

pub use declaration::*;
pub use expression::*;
pub use precedence::{Infix, Level};
pub use print::{print, print_exp, print_stmt};
pub use statement::*;
