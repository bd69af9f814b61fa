//! Reads the Khronos registry of commands and constants.

use std::collections::{HashMap, HashSet};

use roxmltree::Node;

use super::Result;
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
    /// Those of every core version and of the advertised extensions, oldest first.
    pub constants: Vec<Constant>,
    pub commands: Vec<Command>,
    /// The names of the commands of OpenGL 1.1.
    pub early_commands: HashSet<String>,
}

pub struct Constant {
    pub name: String,
    pub value: u32,
    /// As the registry and every other header spell it: a macro may be defined again only with the same text.
    pub spelling: String,
    pub advertised: bool,
}

pub struct Command {
    pub signature: Signature,
    /// For each parameter, the number of values it points to, where that is fixed.
    pub lengths: Vec<Option<usize>>,
    pub alias: Option<String>,
    pub advertised: bool,
}

impl Registry {
    pub fn load() -> Result<Self> {
        let document = roxmltree::Document::parse(std::str::from_utf8(khronos_api::GL_XML)?)?;
        let root = document.root_element();
        let values: HashMap<&str, &str> = children(root, "enums")
            .flat_map(|group| children(group, "enum"))
            .filter(applies)
            .filter_map(|node| Some((name(node), node.attribute("value")?)))
            .collect();

        let (ours, others): (Vec<_>, Vec<_>) =
            children(root, "feature").partition(|&node| PROFILES.iter().any(|profile| has_version(profile, node)));
        let later: Vec<_> = others.into_iter().filter(is_desktop).collect();
        let is_early = |node: &Node| is_desktop(node) && node.attribute("number") <= Some("1.1");
        let early: Vec<_> = ours.iter().copied().filter(is_early).collect();
        let names: HashSet<&str> = PROFILES.iter().flat_map(Profile::extension_names).collect();
        let extensions = children(root, "extensions").flat_map(|list| children(list, "extension"));
        let advertised: Vec<_> =
            ours.into_iter().chain(extensions.filter(|&node| names.contains(name(node)))).collect();

        let mut seen = HashSet::new();
        let constants = (required(&advertised, "enum").map(|name| (name, true)))
            .chain(required(&later, "enum").map(|name| (name, false)))
            .filter(|&(name, _)| seen.insert(name))
            .filter_map(|(name, advertised)| {
                let spelling = *values.get(name)?;
                Some(Constant {
                    name: name.into(),
                    value: parse_number(spelling)?,
                    spelling: spelling.into(),
                    advertised,
                })
            })
            .collect();

        let advertised_commands = required(&advertised, "command").collect();
        let commands = children(root, "commands").flat_map(|list| children(list, "command"));
        Ok(Self {
            features: advertised.iter().filter(|node| is_desktop(node)).map(|&node| name(node).into()).collect(),
            constants,
            early_commands: required(&early, "command").map(String::from).collect(),
            commands: commands.filter_map(|node| parse_command(node, &advertised_commands)).collect(),
        })
    }
}

pub fn children<'a>(node: Node<'a, 'a>, tag: &'static str) -> impl Iterator<Item = Node<'a, 'a>> {
    node.children().filter(move |child| child.has_tag_name(tag))
}

pub fn name<'a>(node: Node<'a, 'a>) -> &'a str {
    node.attribute("name").unwrap_or_default()
}

/// Whether a profile includes one of the registry's versions.
fn has_version(profile: &Profile, feature: Node) -> bool {
    let api = registry_api(profile.api);
    feature.attribute("api") == Some(api) && feature.attribute("number") <= Some(&profile.version.to_string())
}

fn registry_api(api: Api) -> &'static str {
    match api {
        Api::Compatibility | Api::Core => "gl",
        Api::Es => "gles2",
    }
}

/// Whether a part of the registry holds for the API of some profile.
fn applies(node: &Node) -> bool {
    node.attribute("api").is_none_or(|api| PROFILES.iter().any(|profile| registry_api(profile.api) == api))
}

fn is_desktop(node: &Node) -> bool {
    node.attribute("api").is_none_or(|api| api == "gl")
}

pub fn required<'a>(features: &[Node<'a, 'a>], tag: &'static str) -> impl Iterator<Item = &'a str> {
    let blocks = features.iter().flat_map(|&feature| children(feature, "require")).filter(applies);
    blocks.flat_map(move |block| children(block, tag)).map(name)
}

pub fn parse_number(text: &str) -> Option<u32> {
    text.strip_prefix("0x").map_or_else(|| text.parse().ok(), |digits| u32::from_str_radix(digits, 16).ok())
}

fn parse_command(node: Node, advertised: &HashSet<&str>) -> Option<Command> {
    let Parameter { name: command, rust_type: returned } = parse_declaration(children(node, "proto").next()?)?;
    Some(Command {
        lengths: children(node, "param").map(|param| param.attribute("len")?.parse().ok()).collect(),
        alias: children(node, "alias").next().map(|alias| name(alias).into()),
        advertised: advertised.contains(command.as_str()),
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
