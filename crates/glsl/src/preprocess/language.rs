//! The directives that choose the language: `#version` and `#extension`.

use super::macros::{Definition, Macro, Macros, number};
use crate::dialect::{Session, Version};
use crate::log::{Location, Result, bail, ensure};
use crate::options::Extension;

use crate::token::{Lexeme, Punctuator, Token};

/// Obeys `#version`, and returns the tokens that it had no use for.
pub fn version<'t>(operands: &'t [Token], at: Location, session: &mut Session) -> Result<&'t [Token]> {
    let text = |index: usize| operands.get(index).map(|token| token.lexeme.text(&session.names));
    let Some(number) = text(0).filter(|text| !text.starts_with('0')).and_then(|text| text.parse::<u16>().ok()) else {
        bail!(at, "`#version` needs a number, such as 120");
    };
    let profile = text(1).filter(|word| match &**word {
        "es" => number >= 300,
        "core" | "compatibility" => number >= 150,
        _ => false,
    });
    let version = Version { number, es: number == 100 || profile.as_deref() == Some("es") };
    let options = session.options;
    let (known, highest): (&[u16], _) = match version.es {
        true => (&[100, 300], options.es_version),
        false => (&[110, 120, 130, 140, 150, 330, 400, 410, 420, 430, 440, 450, 460], options.desktop_version),
    };
    let Some(highest) = highest else { bail!(at, "{version} is not supported by this context") };
    let highest = Version { number: highest, ..version };
    ensure!(
        known.contains(&number) && number <= highest.number,
        at,
        "{version} is not supported; the highest is {highest}"
    );
    let asks_compatibility = profile.as_deref() == Some("compatibility");
    ensure!(options.compatibility || !asks_compatibility, at, "this context has no compatibility profile");
    let used = 1 + usize::from(profile.is_some());
    session.version = version;
    session.compatibility =
        !version.es && (number < 140 || asks_compatibility || (number == 140 && options.compatibility));
    Ok(&operands[used..])
}

/// Defines the macros that describe the language, once the version is known.
pub fn predefine(macros: &mut Macros, session: &mut Session) -> Result<()> {
    let version = session.version;
    let at = Location { line: 1, column: 1 };
    let has_profiles = version.since(150, crate::dialect::NEVER);

    macros.set(session.names.intern("__LINE__"), Some(Macro::Line));
    macros.set(session.names.intern("__FILE__"), Some(Macro::File));
    let mut define = |name: &str, value: u32, session: &mut Session| {
        let body = vec![number(value, Token { lexeme: Lexeme::End, at, spaced: true, painted: false }, session)];
        macros.set(session.names.intern(name), Some(Macro::Text(Definition { parameters: None, body })));
    };
    define("__VERSION__", version.number.into(), session);
    let flags = [
        ("GL_ES", version.es),
        ("GL_FRAGMENT_PRECISION_HIGH", version.since(130, 100)),
        ("GL_core_profile", has_profiles),
        ("GL_compatibility_profile", has_profiles && session.compatibility),
    ];
    for (name, _) in flags.into_iter().filter(|&(_, defined)| defined) {
        define(name, 1, session);
    }
    for &extension in Extension::ALL {
        if session.offers(extension) {
            define(extension.name(), 1, session);
        }
    }
    // Its specification lets shaders use it without a directive, as those written before directives do.
    session.enabled.set(Extension::TextureRectangle, session.offers(Extension::TextureRectangle));
    Ok(())
}

/// Obeys `#extension`, and returns the tokens that it had no use for.
pub fn extension<'t>(operands: &'t [Token], at: Location, session: &mut Session) -> Result<&'t [Token]> {
    let (name, behaviour) = match operands {
        [Token { lexeme: Lexeme::Word(name), .. }, colon, Token { lexeme: Lexeme::Word(behaviour), .. }, ..]
            if colon.is(Punctuator::Colon) =>
        {
            (session.names[*name].clone(), session.names[*behaviour].clone())
        }
        _ => bail!(at, "`#extension` needs a name, `:` and a behaviour"),
    };
    let chosen = match (&*name, &*behaviour) {
        ("all", "warn" | "disable") => Extension::ALL.to_vec(),
        ("all", _) => bail!(at, "`#extension all` takes `warn` or `disable`, not `{behaviour}`"),
        (_, "require" | "enable" | "warn" | "disable") => {
            let found = Extension::named(&name).filter(|&extension| session.offers(extension));
            if found.is_none() {
                ensure!(&*behaviour != "require", at, "the extension `{name}` is not supported");
                session.warnings.add(at, format_args!("the extension `{name}` is not supported"));
            }
            Vec::from_iter(found)
        }
        _ => bail!(at, "`{behaviour}` is not `require`, `enable`, `warn` or `disable`"),
    };
    for extension in chosen {
        session.enabled.set(extension, &*behaviour != "disable" && session.offers(extension));
        session.watched.set(extension, &*behaviour == "warn");
    }
    Ok(&operands[3..])
}
