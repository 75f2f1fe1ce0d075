//! The objects of the core that earlier calls have made of one curve, over one field.

use super::content::Content;
use super::object::Obj;
use runtime::error::Result;
use std::any::Any;
use std::cell::RefCell;
use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering};

/// What an object was made as. Equal arguments mean different things for each.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Role {
    Algebra,
    StoredAlgebra,
    Branches,
    Equation,
    Projective,
}

type Shared = Arc<dyn Any + Send + Sync>;

struct Made {
    role: Role,
    arguments: Content,
    object: Shared,
}

/// The newest come last.
#[derive(Default)]
pub struct Results(RefCell<Vec<Made>>);

static BUILT: AtomicUsize = AtomicUsize::new(0);

/// How many algebras and rings have been made, and not found among the results.
pub fn built() -> usize {
    BUILT.load(Ordering::Relaxed)
}

/// The object that was made of the same arguments, or else the one that `make` reads from them.
pub fn shared<T: Any + Send + Sync>(
    results: Option<&Results>,
    role: Role,
    arguments: &mut dyn Iterator<Item = Option<Obj>>,
    make: &dyn Fn() -> Result<T>,
) -> Result<Arc<T>> {
    let object = find_or_make(results, role, arguments, &|| Ok(Arc::new(make()?)))?;
    Ok(object.downcast().expect("a role has one type"))
}

fn find_or_make(
    results: Option<&Results>,
    role: Role,
    arguments: &mut dyn Iterator<Item = Option<Obj>>,
    make: &dyn Fn() -> Result<Shared>,
) -> Result<Shared> {
    let place = results.and_then(|results| Some((results, Content::of(arguments)?)));
    if let Some((results, arguments)) = &place {
        let all = results.0.borrow();
        if let Some(made) = all.iter().find(|m| m.role == role && m.arguments == *arguments) {
            return Ok(made.object.clone());
        }
    }
    BUILT.fetch_add(1, Ordering::Relaxed);
    let object = make()?;
    if let Some((results, arguments)) = place {
        results.0.borrow_mut().push(Made { role, arguments, object: object.clone() });
    }
    Ok(object)
}

impl Results {
    pub fn count(&self) -> usize {
        self.0.borrow().len()
    }

    /// Of the first `count`, keeps the newest in each role.
    pub fn keep_newest(&mut self, count: usize) {
        let all = self.0.get_mut();
        all.truncate(count);
        for index in (0..all.len()).rev() {
            if all[index + 1..].iter().any(|newer| newer.role == all[index].role) {
                all.remove(index);
            }
        }
    }
}
