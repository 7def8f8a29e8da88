#include "core/objects/Model.h"
#include "tests/support/Importing.h"

#include <QImageWriter>

namespace undine {

class TextureFileTest : public QObject {
    Q_OBJECT

    ScratchFolder m_folder;
    static constexpr QRgb orange = qRgb(230, 60, 20);

    /// The texture of a box whose material names a file with these bytes.
    QImage textureOfBox(const QString& name, const QByteArray& bytes, QStringList& warnings) const
    {
        m_folder.write(name, bytes);
        m_folder.write("box_plain_tga.mtl", "newmtl m\nKd 1 1 1\nmap_Kd " + name.toUtf8() + '\n');
        const QString box = m_folder.write("box.obj", readFile(sampleFile("box_plain_tga.obj"), mebibyte));
        return loadModel(box, warnings).parts.front().texture;
    }

private slots:
    void tgaIsReadInEachLayout()
    {
        for (const QString name : {"plain.tga", "runs.tga", "palette.tga"}) {
            QStringList warnings;
            const QImage texture = textureOfBox(name, readFile(sampleFile(name), mebibyte), warnings);
            QCOMPARE(warnings, QStringList());
            QCOMPARE(texture.pixel(2, 1), orange);
            QCOMPARE(texture.pixel(2, 0), name == "plain.tga" ? orange : qRgb(0, 0, 255));
        }
    }

    void webpIsRead()
    {
        if (!QImageWriter::supportedImageFormats().contains("webp"))
            QSKIP("Qt's image format plugins are absent.");
        QImage image(16, 16, QImage::Format_RGB32);
        image.fill(orange);
        QVERIFY(image.save(m_folder.filePath("a.webp"), "webp", 100));
        QStringList warnings;
        QCOMPARE(textureOfBox("a.webp", readFile(m_folder.filePath("a.webp"), mebibyte), warnings).pixel(3, 3), orange);
    }

    void onlyWhatIsDamagedIsCalledSo()
    {
        QStringList warnings;
        QImage image(16, 16, QImage::Format_RGB32);
        image.fill(orange);
        QVERIFY(image.save(m_folder.filePath("a.jpg")));
        // Phones put a film or a depth map after the picture.
        QVERIFY(
            !textureOfBox("a.jpg", readFile(m_folder.filePath("a.jpg"), mebibyte) + QByteArray(9000, '\xff'), warnings)
                 .isNull());
        textureOfBox("a.dds", QByteArray("DDS |").leftJustified(200, 0), warnings);
        textureOfBox("cut.tga", readFile(sampleFile("plain.tga"), mebibyte).left(100), warnings);
        QCOMPARE(warnings.size(), 2);
        VERIFY_CONTAINS(warnings[0], "does not read DDS");
        VERIFY_CONTAINS(warnings[1], "cut short");
    }
};

} // namespace undine

UNDINE_TEST(TextureFileTest)
#include "TextureFileTest.moc"
