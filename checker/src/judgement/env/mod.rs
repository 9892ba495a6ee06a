//! The environment: every class and member that the program declares or uses, loaded on demand.

mod access;
mod ancestry;
mod casting;
mod constants;
mod conversion;
mod enter;
mod imports;
mod loading;
mod members;
mod modifiers;
mod opaque;
mod show;
mod signatures;
mod supertypes;
mod tables;
mod type_names;

pub(super) use loading::qualify;
pub(super) use modifiers::Declared;
pub(super) use tables::*;
pub(super) use type_names::PackageOrType;

/// The longest qualified name, in bytes. Names nest, so without a limit their total size is quadratic.
const MAX_NAME: usize = 4096;
