//! Which debug messages are enabled (KHR_debug, section 5.5.4).

use std::collections::HashMap;
use std::hash::{BuildHasherDefault, DefaultHasher};

use super::message::{Message, MessageType, Severity, Source};
use crate::context::prelude::*;

/// A bit for each severity at which a message is enabled.
type Severities = u8;

fn bit(severity: Severity) -> Severities {
    1 << severity as u8
}

pub struct Filter {
    general: [[Severities; MessageType::COUNT]; Source::COUNT],
    /// The messages that the program has named.
    particular: HashMap<(Source, MessageType, GLuint), Severities, BuildHasherDefault<DefaultHasher>>,
}

impl Default for Filter {
    fn default() -> Self {
        Self { general: [[!bit(Severity::Low); MessageType::COUNT]; Source::COUNT], particular: HashMap::default() }
    }
}

impl Filter {
    pub fn passes(&self, &Message { source, kind, id, severity, .. }: &Message) -> bool {
        let general = &self.general[source as usize][kind as usize];
        self.particular.get(&(source, kind, id)).unwrap_or(general) & bit(severity) != 0
    }

    /// `None` stands for every source, type or severity.
    pub fn set_all(&mut self, source: Option<Source>, kind: Option<MessageType>, severity: Option<Severity>, on: bool) {
        let chosen = severity.map_or(Severities::MAX, bit);
        let set = |own_source: usize, own_kind: usize, enabled: &mut Severities| {
            if source.is_none_or(|it| it as usize == own_source) && kind.is_none_or(|it| it as usize == own_kind) {
                *enabled = if on { *enabled | chosen } else { *enabled & !chosen };
            }
        };
        for (source, kinds) in self.general.iter_mut().enumerate() {
            kinds.iter_mut().enumerate().for_each(|(kind, enabled)| set(source, kind, enabled));
        }
        self.particular
            .iter_mut()
            .for_each(|(&(source, kind, _), enabled)| set(source as usize, kind as usize, enabled));
    }

    pub fn set_each(&mut self, source: Source, kind: MessageType, ids: &[GLuint], on: bool) -> GlResult {
        self.particular.try_reserve(ids.len())?;
        self.particular.extend(ids.iter().map(|&id| ((source, kind, id), if on { Severities::MAX } else { 0 })));
        Ok(())
    }

    pub fn try_clone(&self) -> GlResult<Self> {
        let mut copy = Self { general: self.general, ..Self::default() };
        copy.particular.try_reserve(self.particular.len())?;
        copy.particular.extend(&self.particular);
        Ok(copy)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_latest_control_decides_whether_it_names_the_message_or_its_severity() {
        let passes = |filter: &Filter, id, severity| {
            filter.passes(&Message::new(Source::Api, MessageType::Error, id, severity, b""))
        };
        let mut filter = Filter::default();
        filter.set_each(Source::Api, MessageType::Error, &[1], true).unwrap();
        assert_eq!([1, 2].map(|id| passes(&filter, id, Severity::Low)), [true, false]);
        filter.set_all(None, Some(MessageType::Error), Some(Severity::Low), false);
        assert_eq!([Severity::Low, Severity::High].map(|severity| passes(&filter, 1, severity)), [false, true]);
        filter.set_all(Some(Source::Application), None, None, false);
        assert!(passes(&filter, 2, Severity::High));
    }
}
