//! Interning, and the tables of Unicode.

use unicode_general_category::{GeneralCategory, get_general_category};

use super::{Function, ok, string};
use crate::Machine;
use crate::link::{Global, GlobalName};
use crate::state::Value;
use crate::step::Reduction;

pub(super) fn find(name: &str) -> Option<Function> {
    Some(match name {
        "intern" => |m, [text, ..]| intern(m, text),
        "characterType" => |_, [c, ..]| ok(character_type(c.char()?)),
        "toUpperCase" => |_, [c, ..]| ok(upper_case(c.char()?)),
        "toLowerCase" => |_, [c, ..]| ok(lower_case(c.char()?)),
        "upperCase" => |m, [text, ..]| map_text(m, text, str::to_uppercase),
        "lowerCase" => |m, [text, ..]| map_text(m, text, str::to_lowercase),
        _ => return None,
    })
}

fn intern(machine: &mut Machine<'_>, text: Value) -> Reduction<Value> {
    machine.make_room_for_string(string(machine, text)?.len())?;
    let name = GlobalName::Text(string(machine, text)?.into());
    let global = machine.linker.global(name, Global::Constant);
    if machine.global(global) == Value::UNASSIGNED {
        machine.set_global(global, text);
    }
    Ok(machine.global(global))
}

/// The character, unless it is a surrogate or newer than our tables.
fn assigned(unit: u16) -> Option<char> {
    char::from_u32(unit.into()).filter(|&c| get_general_category(c) != GeneralCategory::Unassigned)
}

fn as_unit(c: char) -> Option<u16> {
    u16::try_from(c).ok().filter(|&unit| assigned(unit).is_some())
}

/// Rust has only the full mappings. Where one is longer than a character the simple mapping is the identity,
/// but for Greek letters with an iota subscript.
fn upper_case(unit: u16) -> u16 {
    match unit {
        0x1F80..=0x1FAF => unit | 8,
        0x1FB3 | 0x1FC3 | 0x1FF3 => unit + 9,
        _ => {
            let mapped = assigned(unit).map(char::to_uppercase).filter(|mapped| mapped.len() == 1);
            mapped.and_then(|mut mapped| as_unit(mapped.next()?)).unwrap_or(unit)
        }
    }
}

fn lower_case(unit: u16) -> u16 {
    assigned(unit).and_then(|c| as_unit(c.to_lowercase().next()?)).unwrap_or(unit)
}

/// Maps each run of whole characters, and keeps the lone surrogates between them.
fn map_text(machine: &mut Machine<'_>, text: Value, map: fn(&str) -> String) -> Reduction<Value> {
    machine.make_room_for_string(3 * string(machine, text)?.len())?;
    let (mut mapped, mut run) = (Vec::new(), String::new());
    for decoded in char::decode_utf16(string(machine, text)?.iter().copied()) {
        match decoded {
            Ok(c) => run.push(c),
            Err(lone) => mapped
                .extend(map(&std::mem::take(&mut run)).encode_utf16().chain([lone.unpaired_surrogate()])),
        }
    }
    mapped.extend(map(&run).encode_utf16());
    ok(machine.new_string(mapped.into()))
}

/// The categories in the order of their numbers in `java.lang.Character`, which skip 17.
fn character_type(unit: u16) -> i32 {
    use GeneralCategory::*;
    #[rustfmt::skip]
    const NUMBERED: [GeneralCategory; 31] = [
        Unassigned, UppercaseLetter, LowercaseLetter, TitlecaseLetter, ModifierLetter, OtherLetter,
        NonspacingMark, EnclosingMark, SpacingMark, DecimalNumber, LetterNumber, OtherNumber,
        SpaceSeparator, LineSeparator, ParagraphSeparator, Control, Format, Unassigned, PrivateUse, Surrogate,
        DashPunctuation, OpenPunctuation, ClosePunctuation, ConnectorPunctuation, OtherPunctuation,
        MathSymbol, CurrencySymbol, ModifierSymbol, OtherSymbol, InitialPunctuation, FinalPunctuation,
    ];
    let category = char::from_u32(unit.into()).map_or(Surrogate, get_general_category);
    NUMBERED.iter().position(|numbered| *numbered == category).unwrap_or(0) as i32
}
