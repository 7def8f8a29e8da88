#include "tests/fuzz/Readers.h"

#include <cstdint>

/// libFuzzer's entry. The variable UNDINE_READER chooses the reader.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size)
{
    static const QString reader = qEnvironmentVariable("UNDINE_READER");
    undine::feedReader(reader, QByteArray(reinterpret_cast<const char*>(data), static_cast<qsizetype>(size)));
    return 0;
}
