//! Reads the Khronos registry of commands and constants.

use std::collections::{HashMap, HashSet};

use roxmltree::Node;

use super::Result;
use super::extensions::{ES, Profiles};
use super::profiles::{Api, PROFILES, Profile};
use super::source::{Parameter, Signature};

/// Names that the system's libraries export, but that the registry's snapshot lacks.
pub const UNREGISTERED_COMMANDS: &[&str] = &[
    "glAsyncCopyBufferSubDataNVX",
    "glAsyncCopyImageSubDataNVX",
    "glBindANCCaptureStreamBufferNVX",
    "glBindTransformFeedbackEXT",
    "glBufferDataSysmem",
    "glClientWaitSemaphoreui64NVX",
    "glClientWaitSyncValueuiNVX",
    "glColor3x",
    "glCompressedTexImage3DNV",
    "glCompressedTexSubImage3DNV",
    "glCopyTexSubImage3DNV",
    "glCreateProgressFenceNVX",
    "glDebugMessageCallbackOES",
    "glDebugMessageControlOES",
    "glDebugMessageInsertOES",
    "glDeleteTransformFeedbacksEXT",
    "glDepthRangeArraydvNV",
    "glDepthRangeIndexeddNV",
    "glDevtoolsCorrelationIdNVX",
    "glDevtoolsInvokeStreamedCallbackNVX",
    "glDrawMeshNV",
    "glFenceValueuiNVX",
    "glFramebufferParameteriMESA",
    "glFramebufferTextureLayerNV",
    "glGenTransformFeedbacksEXT",
    "glGetCompressedTexImageNV",
    "glGetDebugMessageLogOES",
    "glGetFramebufferParameterivMESA",
    "glGetNamedBufferParameteri64vEXT",
    "glGetObjectLabelOES",
    "glGetObjectPtrLabelOES",
    "glGetPointervOES",
    "glGetQueryObjectui64vNV",
    "glGetSyncv64NVX",
    "glGetTexImageNV",
    "glGetTexLevelParameterfvNV",
    "glGetTexLevelParameterivNV",
    "glGetVideoCaptureANCStreamivNVX",
    "glGpuSyncAcquireNVX",
    "glGpuSyncCreateNVX",
    "glGpuSyncDestroyNVX",
    "glGpuSyncReleaseNVX",
    "glIsTransformFeedbackEXT",
    "glLoadTransformEXT",
    "glMultTransformEXT",
    "glMultiTexCoord1x",
    "glMultiTexCoord1xv",
    "glMultiTexCoord2x",
    "glMultiTexCoord2xv",
    "glMultiTexCoord3x",
    "glMultiTexCoord3xv",
    "glMultiTexCoord4xv",
    "glMulticastScissorArrayvNVX",
    "glMulticastViewportArrayvNVX",
    "glMulticastViewportPositionWScaleNVX",
    "glNVENCInterOpFunctionNVX",
    "glObjectLabelOES",
    "glObjectPtrLabelOES",
    "glPatchParameterfvEXT",
    "glPatchParameterfvNV",
    "glPatchParameteriNV",
    "glPauseTransformFeedbackEXT",
    "glPopDebugGroupOES",
    "glPrimitiveRestart",
    "glPushDebugGroupOES",
    "glQueryCounterNV",
    "glResumeTransformFeedbackEXT",
    "glSignalSemaphoreui64NVX",
    "glTexImage3DNV",
    "glTexSubImage3DNV",
    "glUploadGpuMaskNVX",
    "glValidBackBufferHintAutodesk",
    "glWaitSemaphoreui64NVX",
    "glWaitSyncValueuiNVX",
    "glWindowBackBufferHintAutodesk",
];

pub struct Registry {
    /// The versions of desktop OpenGL and the extensions that some profile has.
    pub features: Vec<String>,
    /// Those of every profile and of every later version, oldest first.
    pub constants: Vec<Constant>,
    pub commands: Vec<Command>,
    /// The names of the commands of OpenGL 1.1.
    pub early_commands: HashSet<String>,
    /// The commands that gl.h declares without being asked.
    pub declared_commands: HashSet<String>,
    /// The versions of OpenGL ES, and then its extensions.
    pub es_features: Vec<Feature>,
}

/// A version or an extension, with the names of its constants and commands.
pub struct Feature {
    pub name: String,
    pub words: HashSet<String>,
}

pub struct Constant {
    pub name: String,
    pub value: u64,
    /// As the registry and every other header spell it: a macro may be defined again only with the same text.
    pub spelling: String,
    pub profiles: Profiles,
}

pub struct Command {
    pub signature: Signature,
    /// For each parameter, the number of values it points to, where that is fixed.
    pub lengths: Vec<Option<usize>>,
    pub alias: Option<String>,
    pub profiles: Profiles,
}

impl Registry {
    pub fn load() -> Result<Self> {
        let document = roxmltree::Document::parse(std::str::from_utf8(khronos_api::GL_XML)?)?;
        let root = document.root_element();
        let spellings: HashMap<&str, &str> = children(root, "enums")
            .flat_map(|group| children(group, "enum"))
            .filter(is_desktop)
            .filter_map(|node| Some((name(node), node.attribute("value")?)))
            .collect();
        let versions: Vec<_> = children(root, "feature").collect();
        let extensions: Vec<_> = children(root, "extensions").flat_map(|list| children(list, "extension")).collect();

        let mut profiles: HashMap<&str, Profiles> = HashMap::new();
        for profile in PROFILES {
            for word in vocabulary(profile, &versions, &extensions, &spellings) {
                *profiles.entry(word).or_default() |= profile.bit;
            }
        }
        let profiles_with = |word: &str| profiles.get(word).copied().unwrap_or_default();
        let all = || versions.iter().chain(&extensions).copied();
        let (ours, others): (Vec<_>, Vec<_>) = all().partition(|&node| profiles_with(name(node)) != 0);
        let later: Vec<_> = others.into_iter().filter(|node| node.attribute("api") == Some("gl")).collect();

        let mut seen = HashSet::new();
        let constants = (required(&ours, "enum").chain(required(&later, "enum")))
            .filter(|&name| seen.insert(name))
            .filter_map(|name| {
                let (spelling, profiles) = (*spellings.get(name)?, profiles_with(name));
                Some(Constant { name: name.into(), value: parse_wide(spelling)?, spelling: spelling.into(), profiles })
            })
            .collect();

        let commands_of = |last_version: &str, extensions: &[&str]| {
            let is_chosen = |&node: &Node| match node.attribute("number") {
                Some(number) => is_desktop(&node) && number <= last_version,
                None => extensions.contains(&name(node)),
            };
            required(&all().filter(is_chosen).collect::<Vec<_>>(), "command").map(String::from).collect()
        };
        let commands = children(root, "commands").flat_map(|list| children(list, "command"));
        Ok(Self {
            features: ours
                .iter()
                .map(|&node| name(node))
                .filter(|&it| is_in_gl_h(profiles_with(it)))
                .map(String::from)
                .collect(),
            es_features: ours
                .iter()
                .filter(|&&node| profiles_with(name(node)) & ES != 0)
                .map(|&node| es_feature(node))
                .collect(),
            constants,
            early_commands: commands_of("1.1", &[]),
            declared_commands: commands_of(
                "1.5",
                &["GL_ARB_framebuffer_object", "GL_ARB_imaging", "GL_ARB_multitexture", "GL_KHR_debug"],
            ),
            commands: commands.filter_map(|node| parse_command(node, profiles_with)).collect(),
        })
    }
}

fn es_feature(node: Node) -> Feature {
    let blocks = children(node, "require").filter(|block| block.attribute("api").is_none_or(|api| api == "gles2"));
    Feature {
        name: name(node).into(),
        words: blocks.flat_map(|block| block.children()).map(|it| name(it).into()).collect(),
    }
}

/// Whether something that these profiles have belongs in the header of desktop OpenGL.
pub fn is_in_gl_h(profiles: Profiles) -> bool {
    profiles & !ES != 0
}

/// The names of a profile's versions and extensions, and of their commands and constants.
fn vocabulary<'a>(
    profile: &Profile,
    versions: &[Node<'a, 'a>],
    extensions: &[Node<'a, 'a>],
    spellings: &HashMap<&'a str, &'a str>,
) -> Vec<&'a str> {
    let (api, kind) = match profile.api {
        Api::Compatibility => ("gl", "compatibility"),
        Api::Core => ("gl", "core"),
        Api::Es => ("gles2", "common"),
    };
    let applies = |block: &Node| {
        [("api", api), ("profile", kind)].iter().all(|&(key, ours)| block.attribute(key).is_none_or(|it| it == ours))
    };
    let words = |feature, tag| children(feature, tag).filter(applies).flat_map(|block| block.children()).map(name);
    let (number, offered) = (profile.version.to_string(), profile.extension_names());
    let versions = versions.iter().copied().filter(|node| applies(node) && node.attribute("number") <= Some(&number));
    let extensions = extensions.iter().copied().filter(|&node| offered.contains(&name(node)));

    // An old extension does not bring back what was removed, under whatever name it knows it.
    let removed: HashSet<&str> = versions.clone().flat_map(|version| words(version, "remove")).collect();
    let removed_values: HashSet<&str> = removed.iter().filter_map(|word| spellings.get(word).copied()).collect();
    let mut found = Vec::new();
    for feature in versions.chain(extensions) {
        let is_kept = |word: &&str| match feature.attribute("supported") {
            Some(apis) if apis.contains("glcore") => true,
            Some(_) => spellings.get(word).is_none_or(|value| !removed_values.contains(value)),
            None => !removed.contains(word),
        };
        found.push(name(feature));
        found.extend(words(feature, "require").filter(is_kept));
    }
    found
}

pub fn children<'a>(node: Node<'a, 'a>, tag: &'static str) -> impl Iterator<Item = Node<'a, 'a>> {
    node.children().filter(move |child| child.has_tag_name(tag))
}

pub fn name<'a>(node: Node<'a, 'a>) -> &'a str {
    node.attribute("name").unwrap_or_default()
}

fn is_desktop(node: &Node) -> bool {
    node.attribute("api").is_none_or(|api| api == "gl")
}

pub fn required<'a>(features: &[Node<'a, 'a>], tag: &'static str) -> impl Iterator<Item = &'a str> {
    let blocks = features
        .iter()
        .flat_map(|&feature| children(feature, "require"))
        .filter(|block| block.attribute("api") != Some("gles1"));
    blocks.flat_map(move |block| children(block, tag)).map(name)
}

pub fn parse_number(text: &str) -> Option<u32> {
    parse_wide(text)?.try_into().ok()
}

fn parse_wide(text: &str) -> Option<u64> {
    text.strip_prefix("0x").map_or_else(|| text.parse().ok(), |digits| u64::from_str_radix(digits, 16).ok())
}

fn parse_command(node: Node, profiles_with: impl Fn(&str) -> Profiles) -> Option<Command> {
    let Parameter { name: command, rust_type: returned } = parse_declaration(children(node, "proto").next()?)?;
    Some(Command {
        lengths: children(node, "param").map(|param| param.attribute("len")?.parse().ok()).collect(),
        alias: children(node, "alias").next().map(|alias| name(alias).into()),
        profiles: profiles_with(&command),
        signature: Signature {
            name: command,
            parameters: children(node, "param").filter_map(parse_declaration).collect(),
            is_unsafe: false,
            returns: (returned != "GLvoid").then_some(returned),
        },
    })
}

/// Turns a C declaration such as `const void *const*indices` into a name and a Rust type.
fn parse_declaration(node: Node) -> Option<Parameter> {
    let name = children(node, "name").next()?.text()?;
    let c_type: String =
        node.children().take_while(|part| !part.has_tag_name("name")).filter_map(|part| part.text()).collect();
    let levels: Vec<&str> = c_type.split('*').collect();
    let base = levels[0].replace("const", "").trim().replace("GLvoid", "void").replace("void", "GLvoid");
    let point_to =
        |pointee, level: &&str| format!("*{} {pointee}", if level.contains("const") { "const" } else { "mut" });
    Some(Parameter { name: name.into(), rust_type: levels[..levels.len() - 1].iter().fold(base, point_to) })
}
