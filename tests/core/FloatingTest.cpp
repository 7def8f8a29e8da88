#include "tests/support/Floating.h"
#include "core/objects/Playground.h"
#include "core/preset/BuiltinPresets.h"
#include "core/preset/TouchParams.h"
#include "tests/support/Testing.h"

namespace undine {

class FloatingTest : public QObject {
    Q_OBJECT

    static std::shared_ptr<const PlaygroundState> after(const Preset& preset, double seconds, int framesPerSecond,
                                                        bool drop = false)
    {
        const SurfacePtr surface = compile(preset);
        Playground playground;
        playground.follow(preset.objects, *surface, drop);
        for (int frame = 1; frame <= seconds * framesPerSecond; ++frame)
            playground.advanceTo(static_cast<double>(frame) / framesPerSecond, *surface);
        return playground.state();
    }

private slots:
    void anFbxWithZUpFloatsUpright()
    {
        // The ramp is 8 by 4, and 2 high along its Z.
        QStringList warnings;
        Box box;
        const Model ramp = loadModel(UNDINE_SOURCE_DIR "/tests/data/ramp.fbx", warnings);
        for (const ModelVertex& vertex : ramp.parts.front().corners)
            box.add(vertex.position);
        VERIFY_NEAR(box.size().y / box.size().x, 0.25, 1e-6);
        VERIFY_NEAR(box.size().z / box.size().x, 0.5, 1e-6);
    }

    void boxFloatsAsArchimedesSays()
    {
        const auto cells = boxCells({2, 1, 3});
        for (const double density : {100, 500, 800}) {
            Body body{{0, 2, 0}, {normalized({1, 0.2, 0}), normalized({-0.2, 1, 0}), {0, 0, 1}}, {}, {}};
            for (int step = 0; step < 3000; ++step)
                stepBody(body, {cells.data(), cells.size(), density}, Water{}, step / 60.0, 1 / 60.0);
            VERIFY_NEAR((0.5 - body.position.y) / (density / 1000), 1, 0.02);
            VERIFY_NEAR(body.axes.y.y, 1, 1e-3);
        }
    }

    void boxBobsByTheLawWithEitherIntegrator()
    {
        const BobbingBox box;
        const auto cells = boxCells(box.size);
        const Hull hull{cells.data(), cells.size(), 1000 * box.density};
        Body own{{0, box.start(), 0}, {}, {}, {}};
        Body games = own;
        std::array<std::vector<double>, 2> heights;
        for (int step = 0; step < 480; ++step) {
            stepBody(own, hull, Water{}, 0, 1 / 60.0);
            games.velocity.y +=
                (feltWaterLoad(Water{}, hull, games, 0, 1 / 60.0).force.y / HullMeasures(hull).mass - 9.81) / 60;
            games.position.y += games.velocity.y / 60;
            heights[0].push_back(own.position.y);
            heights[1].push_back(games.position.y);
        }
        for (const std::vector<double>& trace : heights) {
            qInfo("draft %.4f m, period %.3f s against %.3f", box.draftIn(trace), box.periodIn(trace), box.period());
            VERIFY_NEAR(box.draftIn(trace) / box.draft(), 1, 0.01);
            VERIFY_NEAR(box.periodIn(trace) / box.period(), 1, 0.025);
        }
    }

    void dragCanDifferAlongAndAcross()
    {
        const auto cells = boxCells({2, 1, 2});
        const Body turned{{}, {{0, 0, -1}, {0, 1, 0}, {1, 0, 0}}, {1, 0, 1}, {}};
        const Vec3 force = waterLoad(Water{}, {cells.data(), cells.size(), 500, 1, 0.5, 2}, turned, 0, 1 / 60.0).force;
        VERIFY_NEAR(force.z / force.x, 4, 1e-9);
    }

    void corkStaysOnTheStorm()
    {
        const SurfacePtr storm = compile(builtinPreset("storm"));
        const auto cells = boxCells({0.1, 0.05, 0.1});
        const Sample start = sample(storm->water(), 0, 0, 0);
        Body cork{{0, start.height, 0}, {}, start.velocity, {}};
        double worst = 0;
        for (int step = 0; step < 3600; ++step) {
            stepBody(cork, {cells.data(), cells.size(), 240}, storm->water(), step / 60.0, 1 / 60.0);
            worst = std::max(worst, std::abs(cork.position.y - height(storm->water(), cork.position.x, cork.position.z,
                                                                      (step + 1) / 60.0)));
        }
        qInfo("the cork's centre strays at most %.1f cm from the surface", 100 * worst);
        VERIFY_NEAR(worst, 0, 0.05);
        QVERIFY(glm::dot(flat(toGlm(cork.position)), headingOf(75)) > 3); // it drifts with the wind's waves
    }

    void generatedObjectsSplashAndSettleUpright()
    {
        for (const QString shape : {"buoy", "crate", "ball", "boat"}) {
            const Preset preset =
                presetOf(QString(R"("objects": [{"shape": "%1", "size": 2, "density": 300}])").arg(shape));
            QVERIFY2(!after(preset, 2, 30, true)->splashes.empty(), qPrintable(shape));
            const auto settled = after(preset, 40, 30, true);
            const Body& body = settled->objects[0].body;
            QVERIFY2(
                body.axes.y.y > 0.97 && length(body.velocity) < 0.02 && std::abs(body.position.y) < 0.6 &&
                    settled->splashes.empty(),
                qPrintable(QString("%1: up %2, speed %3").arg(shape).arg(body.axes.y.y).arg(length(body.velocity))));
        }
    }

    void heavyThingsRestOnTheGround()
    {
        const auto state = after(presetOf(R"("terrain": {}, "objects": [{"density": 3000}])"), 15, 30);
        VERIFY_NEAR(state->objects[0].body.position.y, -5 + 0.4 * 0.7, 0.03); // the crate is 0.8 m high, and ballasted
        QVERIFY(length(state->objects[0].body.velocity) < 0.05);
    }

    void resultDoesNotDependOnTheFrameRate()
    {
        const Preset preset = presetOf(R"("layers": [{"type": "wind"}], "objects": [{"shape": "boat", "size": 5}])");
        const Body slow = after(preset, 5, 30)->objects[0].body;
        QCOMPARE(length(slow.position - after(preset, 5, 144)->objects[0].body.position), 0.0);
        QVERIFY(slow.axes.y.y < 0.99999); // it rolls
    }

    void extremeObjectsStayFinite()
    {
        for (int corner = 0; corner < 8; ++corner) {
            Preset preset = builtinPreset("storm");
            preset.objects.assign(1, {});
            for (int bit = 0; const Param* param : {&object::size, &object::density, &object::drag})
                preset.objects[0].set(*param, corner >> bit++ & 1 ? param->limits.high : param->limits.low);
            const Body body = after(preset, 3, 30)->objects[0].body;
            QVERIFY2(length(body.position) < 500 && std::isfinite(length(body.spin)),
                     qPrintable(QString::number(corner)));
        }
    }

    void wakeGrowsWithSpeed()
    {
        const auto depthAt = [](double speed) {
            double sum = 0;
            for (const Splash& splash : wakeBetween({0, 0}, {speed * 0.1, 0}, 0.1, 0.3, {}))
                sum += splash.depth;
            return speed > 0 ? sum / speed : sum; // for each metre travelled
        };
        QCOMPARE(depthAt(0), 0.0);
        QVERIFY(depthAt(0.3) > 0 && depthAt(1) > 2 * depthAt(0.3) && depthAt(4) > 1.5 * depthAt(1));
    }

    void meshesKeepTheirColoursAndTextures()
    {
        const QTemporaryDir folder;
        QImage paint(2, 2, QImage::Format_RGB32);
        paint.fill(Qt::green);
        paint.save(folder.filePath("paint.png"));
        writeFileAtomically(folder.filePath("a.mtl"), "newmtl m\nKd 1 0.5 0.25\nmap_Kd C:\\art\\paint.png\n");
        writeFileAtomically(folder.filePath("a.obj"),
                            "mtllib a.mtl\nusemtl m\nv 0 0 0\nv 8 0 0\nv 0 0 8\nv 0 4 0\nvt 0 0\n"
                            "f 1/1 2/1 3/1\nf 2/1 3/1 4/1\nf 1/1 2/1 4/1\nf 1/1 3/1 4/1\n");
        QStringList warnings;
        const Model model = loadModel(folder.filePath("a.obj"), warnings);
        QCOMPARE(model.parts.at(0).texture.pixelColor(0, 0), QColor(Qt::green));
        QVERIFY(model.parts[0].corners[0].color == glm::vec3(1, 0.5, 0.25));
        VERIFY_NEAR(HullMeasures({model.cells.data(), model.cells.size()}).volume, 0.5 / 6, 0.005);

        Playground playground;
        playground.follow(presetOf(R"("objects": [{"shape": "mesh", "file": "/gone/duck.glb"}])").objects, {}, false);
        VERIFY_CONTAINS(playground.warnings().join(u' '), "/gone/duck.glb");
    }
};

} // namespace undine

UNDINE_TEST(FloatingTest)
#include "FloatingTest.moc"
