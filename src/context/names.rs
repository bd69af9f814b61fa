//! The integer names of lists, textures, buffers and other objects.

use std::collections::{BTreeMap, HashMap};
use std::ops::RangeInclusive;

use super::prelude::*;
use super::profile::Profile;
use crate::platform::memory::{check_headroom, check_not_short};

/// Objects by name. A name may be in use without an object: generated, but not yet bound or defined.
pub struct Objects<T> {
    objects: HashMap<GLuint, T, foldhash::fast::FixedState>,
    used: NameSet,
    labels: HashMap<GLuint, Vec<u8>, foldhash::fast::FixedState>,
}

impl<T> Default for Objects<T> {
    fn default() -> Self {
        Self { objects: HashMap::default(), used: NameSet::default(), labels: HashMap::default() }
    }
}

impl<T> Objects<T> {
    /// Takes `count` unused names in a row and returns the first, if there is such a run.
    pub fn reserve(&mut self, count: u32) -> Option<GLuint> {
        let names = self.used.find_gap(count)?;
        self.used.insert(names.clone());
        Some(*names.start())
    }

    /// The names for a `glGen*` command.
    pub fn generate(&mut self, count: GLsizei) -> GlResult<impl Iterator<Item = GLuint> + use<T>> {
        let count = non_negative(count, "the count")? as u32;
        check_not_short()?;
        let first = if count == 0 { Some(0) } else { self.reserve(count) };
        let first = first.ok_or_else(|| gl_error!(GL_OUT_OF_MEMORY, "there are not {count} unused names"))?;
        Ok((0..count).map(move |offset| first + offset))
    }

    #[cfg(windows)]
    pub fn is_empty(&self) -> bool {
        self.used.0.is_empty()
    }

    pub fn is_used(&self, name: GLuint) -> bool {
        self.used.contains(name)
    }

    #[inline]
    pub fn get(&self, name: GLuint) -> Option<&T> {
        self.objects.get(&name)
    }

    pub fn get_mut(&mut self, name: GLuint) -> Option<&mut T> {
        self.objects.get_mut(&name)
    }

    /// Adds an object under a name of its own choosing, as `glCreate*` does.
    pub fn create(&mut self, object: T) -> GlResult<GLuint> {
        let name = self.generate(1)?.next().unwrap_or_default();
        self.insert(name, object).inspect_err(|_| self.used.remove(name..=name)).map(|()| name)
    }

    /// For the kinds of object that only the core profile needs to be named by `glGen*`.
    pub fn check_bindable(&self, name: GLuint, profile: &Profile) -> GlResult {
        if profile.is_core() { self.check_generated(name) } else { Ok(()) }
    }

    pub fn check_generated(&self, name: GLuint) -> GlResult {
        ensure!(name == 0 || self.is_used(name), GL_INVALID_OPERATION, "{name} is not a generated name");
        Ok(())
    }

    pub fn insert(&mut self, name: GLuint, object: T) -> GlResult {
        self.objects.try_reserve(1)?;
        check_headroom()?;
        self.objects.insert(name, object);
        self.used.insert(name..=name);
        Ok(())
    }

    /// The object that a `glBind*` command means, which it creates at first use.
    pub fn get_or_create(&mut self, name: GLuint, create: impl FnOnce() -> T) -> GlResult<&T> {
        if self.get(name).is_none() {
            self.insert(name, create())?;
        }
        Ok(&self.objects[&name])
    }

    /// The debug label of a name that is in use.
    pub fn label(&mut self, name: GLuint) -> GlResult<&mut Vec<u8>> {
        self.labels.try_reserve(1)?;
        check_headroom()?;
        Ok(self.labels.entry(name).or_default())
    }

    pub fn remove(&mut self, name: GLuint) -> Option<T> {
        self.labels.remove(&name);
        self.used.remove(name..=name);
        self.objects.remove(&name)
    }

    pub fn remove_range(&mut self, names: RangeInclusive<GLuint>) {
        if ((names.end() - names.start()) as usize) < self.objects.len() {
            names.clone().for_each(|name| drop(self.objects.remove(&name)));
        } else {
            self.objects.retain(|name, _| !names.contains(name));
        }
        self.labels.retain(|name, _| !names.contains(name));
        self.used.remove(names);
    }
}

/// Disjoint runs of names, as first name to last, so that `glGenLists(INT_MAX)` costs one entry.
#[derive(Default)]
struct NameSet(BTreeMap<GLuint, GLuint>);

impl NameSet {
    fn contains(&self, name: GLuint) -> bool {
        self.0.range(..=name).next_back().is_some_and(|(_, &last)| name <= last)
    }

    fn find_gap(&self, count: u32) -> Option<RangeInclusive<GLuint>> {
        let after = |last: GLuint| Some(last.checked_add(1)?..=last.checked_add(count)?);
        let is_free = |names: &RangeInclusive<GLuint>| self.overlapping(names).is_none();
        let highest = self.0.last_key_value().map_or(0, |(_, &last)| last);
        after(highest).or_else(|| std::iter::once(0).chain(self.0.values().copied()).filter_map(after).find(is_free))
    }

    fn overlapping(&self, names: &RangeInclusive<GLuint>) -> Option<(GLuint, GLuint)> {
        let (&first, &last) = self.0.range(..=names.end()).next_back()?;
        (last >= *names.start()).then_some((first, last))
    }

    fn insert(&mut self, names: RangeInclusive<GLuint>) {
        let (mut start, mut end) = names.into_inner();
        while let Some((first, last)) = self.overlapping(&(start.saturating_sub(1)..=end.saturating_add(1))) {
            self.0.remove(&first);
            (start, end) = (start.min(first), end.max(last));
        }
        self.0.insert(start, end);
    }

    fn remove(&mut self, names: RangeInclusive<GLuint>) {
        while let Some((first, last)) = self.overlapping(&names) {
            self.0.remove(&first);
            if first < *names.start() {
                self.0.insert(first, names.start() - 1);
            }
            if last > *names.end() {
                self.0.insert(names.end() + 1, last);
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_run_is_found_in_a_gap_once_the_top_names_are_taken() {
        let mut objects = Objects::default();
        objects.insert(GLuint::MAX, ()).unwrap();
        objects.insert(3, ()).unwrap();
        assert_eq!(objects.reserve(3), Some(4));
        assert_eq!(objects.reserve(2), Some(1));
        assert_eq!(objects.reserve(GLuint::MAX), None);
    }

    #[test]
    fn removing_the_middle_of_a_run_keeps_its_ends() {
        let mut objects = Objects::<()>::default();
        assert_eq!(objects.reserve(1 << 30), Some(1));
        objects.remove_range(5..=9);
        assert_eq!([4, 5, 9, 10].map(|name| objects.is_used(name)), [true, false, false, true]);
    }
}
