//! Which language a shader is written in, and what each language has.

use std::fmt::{self, Display};

use relicgl_program::Room;

use crate::log::{Location, Result, Warnings, bail};
use crate::names::Names;
use crate::options::{Extension, Extensions, Options};
use crate::source::LineNumbers;
use crate::stage::Stage;

/// A version of the language, as in `#version 300 es`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Version {
    pub number: u16,
    pub es: bool,
}

impl Version {
    /// Whether this is at least the given version of its own family.
    pub(crate) fn since(self, desktop: u16, es: u16) -> bool {
        self.number >= if self.es { es } else { desktop }
    }

    pub(crate) fn is_es_100(self) -> bool {
        self.es && self.number == 100
    }
}

impl Display for Version {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        write!(out, "GLSL {}{}.{:02}", if self.es { "ES " } else { "" }, self.number / 100, self.number % 100)
    }
}

pub(crate) const NEVER: u16 = u16::MAX;

/// The languages that have a word, a built-in or a piece of grammar.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Feature {
    desktop: u16,
    es: u16,
    /// It comes earlier with this.
    extension: Option<Extension>,
    /// Gone from the core profile.
    compatibility_only: bool,
    /// Gone from GLSL ES 3.00.
    not_in_es_300: bool,
    /// The lenient mode has it in every desktop version.
    lenient: bool,
}

impl Feature {
    pub const ALWAYS: Self = Self::since(110, 100);
    pub const DESKTOP: Self = Self::since(110, NEVER);
    pub const COMPATIBILITY: Self = Self { compatibility_only: true, ..Self::DESKTOP };
    /// What GLSL 1.30 deprecated, but drivers have kept.
    pub const DEPRECATED: Self = Self::ALWAYS.not_in_es_300();
    pub const GLSL_120: Self = Self::since(120, 300);
    pub const GLSL_130: Self = Self::since(130, 300);
    pub const PRECISION: Self = Self::since(130, 100).lenient();

    pub const fn since(desktop: u16, es: u16) -> Self {
        Self { desktop, es, extension: None, compatibility_only: false, not_in_es_300: false, lenient: desktop == 120 }
    }

    pub const fn only(extension: Extension) -> Self {
        Self::since(NEVER, NEVER).or(extension).not_in_es_300()
    }

    pub const fn or(self, extension: Extension) -> Self {
        Self { extension: Some(extension), ..self }
    }

    pub const fn not_in_es_300(self) -> Self {
        Self { not_in_es_300: true, ..self }
    }

    pub const fn lenient(self) -> Self {
        Self { lenient: true, ..self }
    }

    pub fn is_in_glsl_110(self) -> bool {
        self.desktop == 110
    }
}

/// What the passes of one compilation share.
#[derive(Debug)]
pub(crate) struct Session<'a> {
    pub options: &'a Options,
    pub stage: Stage,
    pub version: Version,
    /// Whether `#version` asked for the compatibility profile, or came before there were profiles.
    pub compatibility: bool,
    pub enabled: Extensions,
    /// The enabled extensions whose use deserves a warning.
    pub watched: Extensions,
    /// `#pragma STDGL invariant(all)`
    pub is_all_invariant: bool,
    pub names: Names,
    pub lines: LineNumbers,
    pub room: Room,
    pub warnings: Warnings,
}

impl<'a> Session<'a> {
    pub fn new(stage: Stage, options: &'a Options) -> Self {
        let es = options.desktop_version.is_none();
        Self {
            options,
            stage,
            version: Version { number: if es { 100 } else { 110 }, es },
            compatibility: !es,
            enabled: Extensions::NONE,
            watched: Extensions::NONE,
            is_all_invariant: false,
            names: Names::default(),
            lines: LineNumbers::default(),
            room: Room::default(),
            warnings: Warnings { messages: Vec::new(), lenient: options.lenient },
        }
    }

    pub fn offers(&self, extension: Extension) -> bool {
        self.options.extensions.contains(extension) && extension.is_es() == self.version.es
    }

    pub fn has(&self, feature: Feature) -> bool {
        let compatibility = self.compatibility || self.enabled.contains(Extension::Compatibility);
        let removed =
            (feature.compatibility_only && !compatibility) || (feature.not_in_es_300 && self.version.since(NEVER, 300));
        let extended = feature.extension.is_some_and(|extension| self.enabled.contains(extension));
        !removed && (self.version.since(feature.desktop, feature.es) || extended)
    }

    /// Whether the shader may use the feature, at least in the lenient mode.
    pub fn could_have(&self, feature: Feature) -> bool {
        let tolerable = feature.compatibility_only
            || feature.lenient
            || feature.extension.is_some_and(|extension| self.offers(extension));
        self.has(feature) || (tolerable && !self.version.es)
    }

    /// Checks that the shader may use `what`.
    pub fn require(&mut self, feature: Feature, at: Location, what: impl Display) -> Result<()> {
        self.require_feature(feature, at, &what)
    }

    fn require_feature(&mut self, feature: Feature, at: Location, what: &dyn Display) -> Result<()> {
        let version = self.version;
        let needed = Version { number: if version.es { feature.es } else { feature.desktop }, ..version };
        let extension = feature.extension.filter(|&extension| self.offers(extension));
        if self.has(feature) {
            if let Some(extension) = extension.filter(|&it| self.watched.contains(it) && needed.number > version.number)
            {
                self.warnings.add(at, format_args!("{what} uses {}", extension.name()));
            }
            return Ok(());
        }
        match extension {
            _ if feature.not_in_es_300 && version.since(NEVER, 300) => bail!(at, "{what} is not in {version}"),
            Some(extension) => {
                self.tolerate(at, format_args!("{what} needs `#extension {} : enable`", extension.name()))
            }
            None if needed.number == NEVER => bail!(at, "{what} is not in {version}"),
            None if feature.compatibility_only => {
                self.tolerate(at, format_args!("{what} is not in the core profile of {version}"))
            }
            None if feature.lenient => self.tolerate(at, format_args!("{what} needs {needed}, not {version}")),
            None => bail!(at, "{what} needs {needed}, not {version}"),
        }
    }

    /// Reports a mistake that the lenient mode accepts.
    pub fn tolerate(&mut self, at: Location, text: fmt::Arguments) -> Result<()> {
        self.warnings.tolerate(self.version.es, Some(at), text)
    }
}
