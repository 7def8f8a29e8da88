#pragma once

#include "core/level/LevelBuilder.h"
#include "core/level/LevelGlb.h"
#include "tests/support/Testing.h"

#include <glm/gtc/matrix_transform.hpp>

#include <QJsonArray>
#include <QJsonDocument>
#include <QtEndian>

namespace undine {

/// A level that a test builds, and writes to a folder of its own. Each shape is a node.
class TestLevel : public LevelBuilder {
public:
    TestLevel() { addMaterial({.name = "Grey"}); }

    TestLevel& box(const QString& name, const glm::dvec3& low, const glm::dvec3& high, int material = 0)
    {
        addNode(name);
        addBox({low, high}, material);
        return *this;
    }

    /// One face, which looks up unless `low` and `high` are swapped in x or z.
    TestLevel& sheet(const QString& name, const glm::dvec2& low, const glm::dvec2& high, double y, int material = 0)
    {
        return ground(
            name, low, high, {1, 1}, [y](const glm::dvec2&) { return y; }, material);
    }

    TestLevel& ground(const QString& name, const glm::dvec2& low, const glm::dvec2& high, glm::ivec2 cells,
                      const std::function<double(const glm::dvec2&)>& heightAt, int material = 0)
    {
        addNode(name);
        const auto patch = [&](const glm::dvec2& at) {
            const glm::dvec2 place = glm::mix(low, high, at);
            return LevelVertex{.position = atHeight(place, heightAt(place)), .uv = at};
        };
        addPatch(cells, patch, material, true);
        return *this;
    }

    /// A node with no mesh, as a capture writes for the sun, the camera and the water.
    void marker(const QString& name, const glm::dmat4& transform) { m_markers[name] = transform; }

    QString path() const { return folder.filePath("level.glb"); }

    void write()
    {
        const QByteArray glb = encodeLevel(scene());
        const int jsonSize = qFromLittleEndian<qint32>(glb.constData() + 12);
        QJsonObject root = QJsonDocument::fromJson(glb.mid(20, jsonSize)).object();
        QJsonArray nodes = root["nodes"].toArray();
        QJsonArray roots = root.value("scenes")[0]["nodes"].toArray();
        for (const auto& [name, transform] : m_markers) {
            QJsonArray matrix;
            for (int i = 0; i < 16; ++i)
                matrix << transform[i / 4][i % 4];
            roots << nodes.size();
            nodes << QJsonObject{{"name", name}, {"matrix", matrix}};
        }
        root["nodes"] = nodes;
        root["scenes"] = QJsonArray() << QJsonObject{{"nodes", roots}};
        QByteArray json = QJsonDocument(root).toJson(QJsonDocument::Compact);
        json.append(-json.size() & 3, ' ');
        QByteArray bytes = glb.left(20) + json + glb.mid(20 + jsonSize);
        qToLittleEndian<qint32>(bytes.size(), bytes.data() + 8);
        qToLittleEndian<qint32>(json.size(), bytes.data() + 12);
        writeFileAtomically(path(), bytes);
    }

    /// Writes the level and a preset that links it. `inLevel` and `members` are empty or start with a comma.
    QString writePreset(const QString& inLevel = {}, const QString& members = {})
    {
        write();
        QString presetPath = folder.filePath("bay.water.json");
        writeFileAtomically(presetPath, presetJson(R"("level": {"file": "level.glb")" + inLevel + u'}' + members, 2));
        return presetPath;
    }

    Preset preset(const QString& inLevel = {}, const QString& members = {})
    {
        return loadPreset(writePreset(inLevel, members)).preset;
    }

    QTemporaryDir folder;

private:
    std::map<QString, glm::dmat4> m_markers;
};

} // namespace undine
