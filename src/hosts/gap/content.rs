//! An exact copy of some arguments, by which a later call is known to have the same ones.

use super::object::Obj;
use arithmetic::integer::{self, Integer};
use runtime::{push, spend};

/// Lists nest deepest for a coefficient with parameters, at 6. A list may also hold itself.
const DEEPEST: usize = 8;

/// A word for each object, followed by its parts. Those of numbers and lists tell how many follow.
#[derive(PartialEq, Eq)]
pub struct Content(Vec<u8>);

/// What an object in a bag is.
#[derive(Clone, Copy)]
enum Tag {
    Hole,
    Boolean,
    List,
    Text,
    Fraction,
    Positive,
    Negative,
}

impl Content {
    /// `None` unless they are made of plain lists, rationals, strings and the like.
    pub fn of(entries: &mut dyn Iterator<Item = Option<Obj>>) -> Option<Self> {
        let mut content = Self(Vec::new());
        for entry in entries {
            content.add(entry, DEEPEST)?;
        }
        content.0.shrink_to_fit();
        Some(content)
    }

    fn add(&mut self, entry: Option<Obj>, depth: usize) -> Option<()> {
        let Some(obj) = entry else {
            self.tag(Tag::Hole, 0);
            return Some(());
        };
        if let Some(bits) = obj.immediate() {
            self.word(bits);
        } else if let Some(list) = obj.as_list() {
            self.tag(Tag::List, list.len());
            for index in 0..list.len() {
                spend(4);
                self.add(list.get(index), depth.checked_sub(1)?)?;
            }
        } else if let Some(n) = obj.as_integer() {
            self.integer(&n);
        } else if let Some(c) = obj.as_rational() {
            self.tag(Tag::Fraction, 0);
            self.integer(&c.numerator());
            self.integer(c.denominator());
        } else if let Some(text) = obj.as_string() {
            self.tag(Tag::Text, text.len());
            self.0.extend_from_slice(text.as_bytes());
        } else {
            let booleans = [Obj::boolean(false), Obj::boolean(true), Obj::fail()];
            self.tag(Tag::Boolean, booleans.iter().position(|&known| known == obj)?);
        }
        Some(())
    }

    fn integer(&mut self, n: &Integer) {
        let (is_negative, words) = integer::words(n);
        self.tag(if is_negative { Tag::Negative } else { Tag::Positive }, words.len());
        runtime::reserve::<u8>(2 * (self.0.len() + size_of_val(words)));
        for word in words {
            self.0.extend_from_slice(&word.to_ne_bytes());
        }
    }

    /// Its two lowest bits are 0, and those of an immediate object are not.
    fn tag(&mut self, tag: Tag, number: usize) {
        self.word((number << 5 | (tag as usize) << 2) as isize);
    }

    /// Seven bits to a byte, with the sign last, so that the copy is smaller than the arguments.
    fn word(&mut self, word: isize) {
        let mut rest = (word << 1 ^ word >> (isize::BITS - 1)) as usize;
        while rest >= 0x80 {
            push(&mut self.0, rest as u8 | 0x80);
            rest >>= 7;
        }
        push(&mut self.0, rest as u8);
    }
}
