#include "tests/fuzz/Readers.h"

#include <QCoreApplication>

#include <cstdint>

/// libFuzzer's entry. The variable UNDINE_READER chooses the reader.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size)
{
    static int count = 0;
    static const QCoreApplication application(count, nullptr); // it knows where the module for GDAL lies
    static const QString reader = qEnvironmentVariable("UNDINE_READER");
    undine::feedReader(reader, QByteArray(reinterpret_cast<const char*>(data), static_cast<qsizetype>(size)));
    return 0;
}
