#pragma once

#include "core/surface/View.h"
#include "tests/render/HlslTools.h"
#include "tests/support/DamagedPackages.h"
#include "tests/support/UnityPlayer.h"

#include <QColorSpace>

#include <glm/gtc/matrix_access.hpp>
#include <glm/gtc/matrix_transform.hpp>

namespace undine {

/// Draws a Unity preset's own passes, meshes and frames in the order of UndinePainter, under the stand-in for URP.
class UnityStudio {
public:
    static constexpr glm::ivec2 size{480, 270};

    /// The water is shifted and turned, and cameras are given in the preset's axes.
    UnityStudio(const QString& folder, const QString& id)
        : player(folder), m_preset(folder + "/Presets/" + id), m_bytes(readFile(m_preset + "/Water.bytes", 1 << 28)),
          m_textures(packageOf(m_bytes))
    {
        player.ask(id, {shift.x, shift.y, shift.z, turn});
        const QString shader = readResource(m_preset + "/Water.shader");
        m_hasSceneLight = shader.contains("UNDINE_SCENE_LIGHT 1");
        for (const auto& match : QRegularExpression("(\\w+) [(].*[)] = [(]?([-\\d., e]+)").globalMatch(shader)) {
            for (int i = 0; const QString& number : match.captured(2).split(u','))
                values[match.captured(1)][i++] = number.toFloat();
        }
    }

    /// In Undine's axes.
    static glm::dvec3 inWorld(const glm::dvec3& place, double w = 1)
    {
        return glm::rotate(glm::dmat4(1), -turn, {0, 1, 0}) * glm::dvec4(place, 0) + glm::dvec4(shift * w, 0);
    }

    static glm::vec4 inUnity(const glm::dvec3& place, double w = 1)
    {
        return {inWorld(place, w) * glm::dvec3(1, 1, -1), 0};
    }

    /// In sRGB. `quality` is a keyword, or empty.
    QImage shoot(const Camera& camera, double time, const QString& quality = {})
    {
        Gl& gl = currentGl();
        const glm::dvec3 eye = inWorld(camera.position);
        const int halfCells = quality.isEmpty()         ? 48
                              : quality == "UNDINE_LOW" ? layout::rings::lowHalf
                                                        : layout::rings::highHalf;
        const Numbers frame = player.ask("frame", {eye.x, eye.y, eye.z, time, static_cast<double>(halfCells)});
        m_textures.setFrame({frame.begin() + 3, frame.end()});
        values["undinePlacing"] = {frame[0], frame[1], -frame[2], turn};
        values["undineScene"] = {1, 0, 1, 0};
        m_quality = quality;
        const glm::dmat4 view =
            glm::lookAt(eye, inWorld(camera.target), {0, 1, 0}) * glm::scale(glm::dmat4(1), {1, 1, -1});
        const glm::dmat4 projection =
            glm::perspective(glm::radians(camera.fieldOfView), 1.0 * size.x / size.y, nearPlane, farPlane);

        const glm::dmat4 mirrored = view * glm::scale(glm::translate(glm::dmat4(1), {0, 2 * frame[1], 0}), {1, -1, 1});
        begin(mirrored, slanted(projection, glm::transpose(glm::inverse(mirrored)) * glm::dvec4(0, 1, 0, -frame[1])),
              glm::vec4(0));
        draw("UNDINE_LAND", 0, GL_FRONT);
        copy("undineMirrorMap", GL_RGBA16F);
        begin(view, projection, values["_GlossyEnvironmentCubeMap_HDR"]);
        draw("UNDINE_LAND", 0, GL_BACK);
        copy("_CameraOpaqueTexture", GL_RGBA16F);
        copy("_CameraDepthTexture", GL_DEPTH_COMPONENT24);
        if (!m_hasSceneLight)
            draw("UNDINE_SKY", 1, GL_NONE);
        const double depth = player.ask("query", {eye.x, eye.y, eye.z, time}).at(0) - eye.y;
        if (depth > -1) {
            gl.glDisable(GL_DEPTH_TEST);
            draw("UNDINE_LENS", 2, GL_NONE);
            gl.glEnable(GL_DEPTH_TEST);
            draw("UNDINE_UNDERSIDE", halfCells, GL_FRONT);
        }
        if (depth < 1)
            draw("UNDINE_SURFACE", halfCells, GL_BACK);
        if (depth < 0 && quality != "UNDINE_LOW")
            draw("UNDINE_SPRAY", 3, GL_NONE);
        return finish();
    }

    static constexpr glm::dvec3 shift{300, 7, -200};
    static constexpr double turn = 1.1;
    UnityPlayer player;
    /// The material's, and those of tests/engines/urp.hlsl.
    std::map<QString, glm::vec4> values;

private:
    static constexpr double nearPlane = 0.3;
    static constexpr double farPlane = 1000; // Unity's own

    /// As Camera.CalculateObliqueMatrix (Lengyel 2005).
    static glm::dmat4 slanted(const glm::dmat4& projection, const glm::dvec4& plane)
    {
        const glm::dvec4 corner = glm::inverse(projection) * glm::dvec4(glm::sign(plane.x), glm::sign(plane.y), 1, 1);
        return glm::row(projection, 2, plane * (2 / glm::dot(plane, corner)) - glm::row(projection, 3));
    }

    void begin(const glm::dmat4& view, const glm::dmat4& projection, const glm::vec4& sky)
    {
        for (int row = 0; row < 4; ++row) {
            values[QString("viewRows[%1]").arg(row)] = glm::row(view, row);
            values[QString("projectionRows[%1]").arg(row)] = glm::row(projection, row);
        }
        values["cameraPlace"] = glm::inverse(view)[3];
        values["_ProjectionParams"] = {1, nearPlane, farPlane, 1 / farPlane};
        values["_ZBufferParams"] = {0, 0, 1 / farPlane - 1 / nearPlane, 1 / nearPlane};
        values["_ScaledScreenParams"] = {size, 0, 0};
        Gl& gl = currentGl();
        m_target.bind(gl, {size, true, GL_RGBA16F});
        gl.glDepthMask(GL_TRUE);
        gl.glClearColor(sky.r, sky.g, sky.b, 0);
        gl.glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
        gl.glEnable(GL_DEPTH_TEST);
        gl.glDepthFunc(GL_LEQUAL);
        gl.glEnable(GL_BLEND);
        gl.glBlendFuncSeparate(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA, GL_ONE, GL_ONE_MINUS_SRC_ALPHA);
    }

    void copy(const QString& name, GLint format)
    {
        m_textures.add(name, size, format, GL_FLOAT, nullptr);
        currentGl().glCopyTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 0, 0, size.x, size.y);
    }

    /// `mesh` is as Play.cs numbers them.
    void draw(const QString& part, int mesh, GLenum culled)
    {
        Gl& gl = currentGl();
        if (!m_programs.contains(part + m_quality)) {
            const QString pass =
                unityPassOf(m_preset, "Forward",
                            QStringList{part, "_ADDITIONAL_LIGHTS"} + m_quality.split(u' ', Qt::SkipEmptyParts));
            m_programs.try_emplace(part + m_quality, glslOfHlsl(pass, m_preset, "frag", "UndinePixelStage"),
                                   glslOfHlsl(pass, m_preset, "vert", "UndineVertexStage"));
        }
        if (!m_meshes.contains(mesh)) {
            const Numbers numbers = player.ask("mesh", {static_cast<double>(mesh)});
            const auto indices = numbers.begin() + 1 + std::lround(numbers.at(0));
            std::vector<glm::vec3> vertices;
            for (auto at = numbers.begin() + 1; at < indices; at += 3)
                vertices.insert(vertices.end(),
                                {glm::vec3(at[0], at[1], mesh == 0 ? -at[2] : at[2]), glm::vec3(0, 1, 0)});
            Geometry& geometry = m_meshes.try_emplace(mesh, gl, std::initializer_list<int>{3, 3}).first->second;
            geometry.setVertices(vertices);
            geometry.setIndices({indices, numbers.end()});
        }
        (gl.*(culled == GL_NONE ? &Gl::glDisable : &Gl::glEnable))(GL_CULL_FACE);
        gl.glCullFace(culled == GL_NONE ? GL_BACK : culled);
        gl.glDepthMask(culled != GL_NONE);
        m_programs.at(part + m_quality).bind(values, m_textures.ids);
        m_meshes.at(mesh).drawTriangles();
    }

    static QImage finish()
    {
        Gl& gl = currentGl();
        Grid<glm::vec4> pixels(size);
        gl.glReadPixels(0, 0, size.x, size.y, GL_RGBA, GL_FLOAT, pixels.values().data());
        for (const GLenum state : {GL_BLEND, GL_DEPTH_TEST, GL_CULL_FACE})
            gl.glDisable(state);
        gl.glDepthMask(GL_TRUE);
        QImage image(size.x, size.y, QImage::Format_RGBX64);
        pixels.region().forEach([&](glm::ivec2 at) {
            const glm::vec4 color = glm::clamp(pixels[at], 0.0F, 1.0F);
            image.setPixelColor(at.x, size.y - 1 - at.y, QColor::fromRgbF(color.r, color.g, color.b));
        });
        image.setColorSpace(QColorSpace::SRgbLinear);
        image = image.convertedToColorSpace(QColorSpace::SRgb).convertToFormat(QImage::Format_RGB32);
        if (qEnvironmentVariableIsSet("UNDINE_PICTURES"))
            image.save(QString("%1/unity-%2.png")
                           .arg(qEnvironmentVariable("UNDINE_PICTURES"))
                           .arg(QDir(qEnvironmentVariable("UNDINE_PICTURES"), "unity-*").count(), 3, 10, QChar(u'0')));
        return image;
    }

    QString m_preset;
    QByteArray m_bytes;
    PackageTextures m_textures;
    bool m_hasSceneLight = false;
    QString m_quality;
    Target m_target;
    std::map<QString, HlslProgram> m_programs;
    std::map<int, Geometry> m_meshes;
};

} // namespace undine
