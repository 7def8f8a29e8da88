// Reads deflated data (RFC 1951), so that a game needs no library for a package.
#ifndef UNDINE_INFLATE_HPP
#define UNDINE_INFLATE_HPP

#include <algorithm>
#include <cstdint>
#include <vector>

namespace undine::detail {

class Inflater {
public:
    Inflater(const unsigned char* bytes, std::size_t length) : m_bytes(bytes), m_length(length) {}

    /// False unless the stream is sound and fills `target` exactly.
    bool fill(std::vector<unsigned char>& target)
    {
        std::size_t filled = 0;
        for (bool isLast = false; !isLast;) {
            isLast = take(1) != 0;
            const unsigned type = take(2);
            if (type == 0 ? !copyStored(target, filled) : type == 3 || !readCodes(type == 1) || !expand(target, filled))
                return false;
        }
        return filled == target.size() && !isOverrun();
    }

private:
    /// For each run of bits that a code can start: 16 times its symbol, plus its length.
    using Table = std::vector<std::uint16_t>;
    static constexpr unsigned noSymbol = 999;

    bool isOverrun() const { return m_bit > 8 * std::uint64_t{m_length}; }

    unsigned peek() const
    {
        unsigned bits = 0;
        for (std::uint64_t i = 0, at = m_bit / 8; i < 3 && at < m_length; ++i, ++at)
            bits |= unsigned{m_bytes[at]} << (8 * i);
        return bits >> (m_bit % 8);
    }

    unsigned take(unsigned count)
    {
        const unsigned bits = peek() & ((1U << count) - 1);
        m_bit += count;
        return bits;
    }

    unsigned symbolOf(const Table& table)
    {
        const unsigned entry = table[peek() & (table.size() - 1)];
        m_bit += entry % 16;
        return entry / 16;
    }

    static Table tableOf(const unsigned char* lengths, unsigned count)
    {
        const unsigned longest = *std::max_element(lengths, lengths + count);
        Table table(std::size_t{1} << longest, 16 * noSymbol);
        for (unsigned length = 1, code = 0; length <= longest; ++length, code *= 2) {
            for (unsigned symbol = 0; symbol < count; ++symbol) {
                if (lengths[symbol] != length)
                    continue;
                std::size_t at = 0;
                for (unsigned bit = 0; bit < length; ++bit)
                    at = 2 * at + ((code >> bit) & 1);
                for (++code; at < table.size(); at += std::size_t{1} << length)
                    table[at] = static_cast<std::uint16_t>(16 * symbol + length);
            }
        }
        return table;
    }

    bool copyStored(std::vector<unsigned char>& target, std::size_t& filled)
    {
        m_bit = (m_bit + 7) / 8 * 8;
        const unsigned length = take(16);
        if (take(16) != 65535 - length || m_bit / 8 + length > m_length || length > target.size() - filled)
            return false;
        std::copy_n(m_bytes + m_bit / 8, length, target.data() + filled);
        m_bit += 8 * std::uint64_t{length};
        filled += length;
        return true;
    }

    bool readCodes(bool areFixed)
    {
        const unsigned literalCount = areFixed ? 288 : take(5) + 257;
        const unsigned distanceCount = areFixed ? 32 : take(5) + 1;
        std::vector<unsigned char> lengths;
        for (unsigned i = 0; areFixed && i < literalCount + distanceCount; ++i)
            lengths.push_back(i < 144 ? 8 : i < 256 ? 9 : i < 280 ? 7 : i < 288 ? 8 : 5);
        if (!areFixed && !readLengths(lengths, literalCount + distanceCount))
            return false;
        m_literals = tableOf(lengths.data(), literalCount);
        m_distances = tableOf(lengths.data() + literalCount, distanceCount);
        return true;
    }

    bool readLengths(std::vector<unsigned char>& lengths, std::size_t count)
    {
        constexpr unsigned char order[19] = {16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15};
        unsigned char ownLengths[19] = {};
        for (unsigned i = 0, given = take(4) + 4; i < given; ++i)
            ownLengths[order[i]] = static_cast<unsigned char>(take(3));
        const Table table = tableOf(ownLengths, 19);
        while (lengths.size() < count) {
            const unsigned symbol = symbolOf(table);
            if (symbol == noSymbol || (symbol == 16 && lengths.empty()))
                return false;
            const unsigned times = symbol < 16 ? 1 : symbol < 18 ? 3 + take(symbol - 14) : 11 + take(7);
            const unsigned length = symbol < 16 ? symbol : symbol == 16 ? lengths.back() : 0;
            lengths.resize(lengths.size() + times, static_cast<unsigned char>(length));
        }
        return lengths.size() == count;
    }

    /// Lengths and distances come in groups of 2^`groupBits` codes, and each group has one more extra bit.
    std::size_t ranged(unsigned code, unsigned groupBits)
    {
        const unsigned group = 1U << groupBits;
        const unsigned extra = code < group ? 0 : code / group - 1;
        return code < group ? code : ((group + code % group) << extra) + take(extra);
    }

    bool expand(std::vector<unsigned char>& target, std::size_t& filled)
    {
        for (unsigned symbol = symbolOf(m_literals); symbol != 256; symbol = symbolOf(m_literals)) {
            if (symbol > 285 || filled == target.size() || isOverrun())
                return false;
            if (symbol < 256) {
                target[filled++] = static_cast<unsigned char>(symbol);
                continue;
            }
            const std::size_t length = symbol == 285 ? 258 : 3 + ranged(symbol - 257, 2);
            const unsigned code = symbolOf(m_distances);
            const std::size_t distance = code < 30 ? 1 + ranged(code, 1) : filled + 1;
            if (distance > filled || length > target.size() - filled)
                return false;
            for (const std::size_t end = filled + length; filled < end; ++filled)
                target[filled] = target[filled - distance];
        }
        return true;
    }

    const unsigned char* m_bytes;
    std::size_t m_length;
    std::uint64_t m_bit = 0;
    Table m_literals;
    Table m_distances;
};

} // namespace undine::detail

#endif
