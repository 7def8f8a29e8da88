#include "core/export/BodyScenes.h"

#include "core/param/JsonText.h"

#include <glm/gtc/matrix_transform.hpp>

namespace undine {
namespace {

/// JSON's, with only ASCII in it. Godot's scenes, YAML and Python all read that.
QString asciiLiteral(const QString& text, const char* escapeBeyond16Bits)
{
    QString literal;
    for (const uint code : jsonText(text).toUcs4())
        literal +=
            code < 127 ? QString(QChar(code)) : QString::asprintf(code > 0xffff ? escapeBeyond16Bits : "\\u%04x", code);
    return literal;
}

QString godotLiteral(const QString& text)
{
    return asciiLiteral(text, "\\U%06x");
}

QString yamlOrPythonLiteral(const QString& text)
{
    return asciiLiteral(text, "\\U%08x");
}

/// Unity numbers the parts of a file. The root has 100 to 103.
int unityId(int body, int part)
{
    return body < 0 ? 100 + part : 1000 + 10 * body + part;
}

QString unityChildren(const BodyPackages& placed, int parent)
{
    QStringList children;
    for (int body = 0; body < std::ssize(placed.nodes); ++body) {
        if (placed.nodes[body].parent == parent)
            children << QString("{fileID: %1}").arg(unityId(body, 1));
    }
    return u'[' + children.join(", ") + u']';
}

QString unityVector(const glm::dvec3& vector)
{
    return QString("{x: %1, y: %2, z: %3}").arg(floatList({vector.x}), floatList({vector.y}), floatList({-vector.z}));
}

constexpr const char* unityBody = R"(--- !u!1 &@OBJECT@
GameObject:
  serializedVersion: 6
  m_Component:
  - component: {fileID: @TRANSFORM@}
  - component: {fileID: @SCRIPT@}
  m_Name: @NAME@
  m_IsActive: 1
--- !u!4 &@TRANSFORM@
Transform:
  m_GameObject: {fileID: @OBJECT@}
  m_LocalRotation: {x: 0, y: 0, z: 0, w: 1}
  m_LocalPosition: @POSITION@
  m_LocalScale: {x: 1, y: 1, z: 1}
  m_Children: @CHILDREN@
  m_Father: {fileID: @FATHER@}
--- !u!114 &@SCRIPT@
MonoBehaviour:
  m_GameObject: {fileID: @OBJECT@}
  m_Enabled: 1
  m_Script: {fileID: 11500000, guid: @WATER_GUID@, type: 3}
  data: {fileID: 4900000, guid: @DATA_GUID@, type: 3}
  shader: {fileID: 4800000, guid: @SHADER_GUID@, type: 3}
  body: @NAME@
)";

} // namespace

QString godotBodyNodes(const BodyPackages& placed, const glm::dvec4& anchor)
{
    const glm::dmat3 unturned(glm::rotate(glm::dmat4(1), glm::radians(anchor.w), {0, 1, 0}));
    QString text;
    QStringList paths;
    for (const BodyNode& node : placed.nodes) {
        const bool isNested = node.parent >= 0;
        const QString& name = node.name;
        paths << (isNested ? paths[node.parent] + u'/' + name : name);
        const glm::dvec3 position =
            isNested ? node.pivot - placed.nodes[node.parent].pivot : unturned * (node.pivot - glm::dvec3(anchor));
        text += QString("\n[node name=%1 type=\"Node3D\" parent=%2]\nposition = Vector3(%3)\n")
                    .arg(godotLiteral(name), godotLiteral(isNested ? paths[node.parent] : "."),
                         floatList({position.x, position.y, position.z}));
        if (!isNested && anchor.w != 0)
            text += QString("rotation = Vector3(%1)\n").arg(floatList({0, glm::radians(anchor.w), 0}));
        text += "script = ExtResource(\"1\")\nbody = " + godotLiteral(node.name) + "\ndata = ExtResource(\"2\")\n";
    }
    return text;
}

void addUnityBodyFields(TemplateFields& fields, const BodyPackages& placed, const QStringList& shaderGuids)
{
    fields["BODY_CHILDREN"] = unityChildren(placed, -1);
    QString& objects = fields["BODY_OBJECTS"];
    for (int body = 0; body < std::ssize(placed.nodes); ++body) {
        const BodyNode& node = placed.nodes[body];
        const glm::dvec3 parentPivot = node.parent < 0 ? glm::dvec3(0) : placed.nodes[node.parent].pivot;
        objects += fillTemplate(unityBody, {{"OBJECT", QString::number(unityId(body, 0))},
                                            {"TRANSFORM", QString::number(unityId(body, 1))},
                                            {"SCRIPT", QString::number(unityId(body, 2))},
                                            {"FATHER", QString::number(unityId(node.parent, 1))},
                                            {"CHILDREN", unityChildren(placed, body)},
                                            {"NAME", yamlOrPythonLiteral(node.name)},
                                            {"POSITION", unityVector(node.pivot - parentPivot)},
                                            {"WATER_GUID", fields["WATER_GUID"]},
                                            {"DATA_GUID", fields["DATA_GUID"]},
                                            {"SHADER_GUID", shaderGuids[node.variant - 1]}});
    }
}

QString unrealBodyItems(const BodyPackages& placed)
{
    QString text;
    for (const BodyNode& node : placed.nodes) {
        text += QString("        undine_set_up.Body(%1, parent=%2, variant=%3),\n")
                    .arg(yamlOrPythonLiteral(node.name), QString::number(node.parent), QString::number(node.variant));
    }
    return text;
}

QString switchesOfAllVariants(const GamePackage& package)
{
    const QString& ofSea = package.fields.at("SWITCHES");
    if (package.placed.variants.empty())
        return ofSea;
    QString text = "#ifndef UNDINE_VARIANT\n#define UNDINE_VARIANT 0\n#endif\n#if UNDINE_VARIANT == 0\n" + ofSea;
    for (int number = 1; const BodyVariant& variant : package.placed.variants)
        text += QString("#elif UNDINE_VARIANT == %1\n").arg(number++) + variant.switches;
    return text + "#endif\n";
}

std::vector<Uniform> uniformsOfAllVariants(const GamePackage& package)
{
    std::vector<Uniform> uniforms = package.uniforms;
    for (const BodyVariant& variant : package.placed.variants) {
        for (const Uniform& uniform : variant.uniforms) {
            if (std::ranges::count(uniforms, uniform.name, &Uniform::name) == 0)
                uniforms.push_back(uniform);
        }
    }
    return uniforms;
}

} // namespace undine
