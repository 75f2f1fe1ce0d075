//! Turns bytes into calls of the C interface, valid and malformed, and checks that each ends as
//! the same call of the Rust interface does.

mod algebras;
pub mod calling;
mod curves;
mod declarations;
mod input;
mod reading;
mod steps;

use input::Input;

pub fn exercise(data: &[u8]) {
    let input = &mut Input::new(data);
    calling::SPOILS.set(input.below(4) == 0);
    declarations::rsv_set_threads(input.below(4));
    let areas: [fn(&mut Input) -> Option<()>; 8] = [
        steps::on_lists,
        steps::divisions,
        steps::settings,
        algebras::algebra,
        curves::ring_of_equation,
        curves::ring_of_branches,
        curves::parametrized,
        curves::implicit,
    ];
    // An area ends early where it cannot make its input.
    areas[input.below(areas.len())](input);
}
