namespace LcdDrive.Formats;

/// <summary>The part of lcd.c that writes the ports. Each phase is written out, so that it can be read against <c>lcddrive words --writes</c>.</summary>
internal static class TickSource
{
    public static string Write(CTarget target, TickPlan timing, WordTable words)
    {
        string word = CTarget.Type(target.WordBits), spread = words.Spread == 1 ? "" : $" * {target.Hex(words.Spread)}";
        bool holds = timing.Ticks.Any(ticks => ticks > 1);
        string Block(IEnumerable<string> statements, int depth) => string.Join("\n", statements.Select(statement => new string(' ', 4 * depth) + statement));
        IEnumerable<string> Plain(IEnumerable<RegisterWrite> writes) => writes.Select(write => target.Statement(write));
        IEnumerable<string> Phase(RegisterWrite[] writes, int p)
        {
            int? selected = timing.Board.Scheme.Phases[p].Selected;
            IEnumerable<string> body = words.FirstLineWrite[p] is not { } first ? Plain(writes) :
            [
                .. Plain(writes[..first]),
                Invariant($"write_lines(image + {selected} * LCD_PORTS, {target.Hex(writes[first] == words.LineWrites[0] ? 0 : uint.MaxValue >> (32 - target.WordBits))});"),
                .. Plain(writes[(first + words.LineWrites.Length)..]),
            ];
            return body.Concat(timing.Ticks[p] > 1 ? [Invariant($"hold = {timing.Ticks[p] - 1};")] : []);
        }

        IEnumerable<string> Case(RegisterWrite[] writes, int p) => p == 0 ? [] : [Invariant($"case {p}:"), .. Phase(writes, p).Append("break;").Select(statement => "    " + statement)];

        string hold = !holds ? "" : """
                if (hold != 0) {
                    hold--;
                    return;
                }

            """;
        return Invariant($$"""
            {{target.Registers([.. words.Initial, .. words.StandBy, .. words.Blank.SelectMany(writes => writes)])}}
            #define LCD_PHASES {{words.Blank.Length}}
            #define LCD_ASLEEP LCD_PHASES

            /* The phase to come. */
            static volatile {{CTarget.Type(CTarget.BitsFor(words.Blank.Length))}} phase;{{(holds ? $"\nstatic {CTarget.Type(CTarget.BitsFor(timing.Ticks.Max()))} hold;" : "")}}

            void lcd_init(void)
            {
            {{Block(Plain(words.Initial), 1)}}
                phase = 0;{{(holds ? "\n    hold = 0;" : "")}}
            }

            /* A lit element flips its line. Opposite phases flip them all. */
            static void write_lines(const volatile lcd_word *row, lcd_word invert)
            {
            {{Block(words.LineWrites.Select((w, port) => target.Statement(w, Invariant($"({word})({target.Hex(w.Value)} ^ (invert & {target.Hex(w.Mask)}) ^ row[{port}]{spread})"))), 1)}}
            }

            void lcd_tick(void)
            {
                {{CTarget.Type(CTarget.BitsFor(words.Blank.Length))}} now = phase;
                const volatile lcd_word *image;

            {{hold}}    /* A change within a cycle would leave DC, so changes wait for this point. */
                if (now == 0 || now == LCD_ASLEEP) {
                    if (wishes & LCD_SLEEP) {
            {{Block(Plain(words.StandBy), 3)}}
                        phase = LCD_ASLEEP;
                        return;
                    }
                    if (pending) {
                        front ^= LCD_WORDS;
                        pending = 0;
                    }
                    phase = 1;
                    image = images + front;
            {{Block(Phase(words.Blank[0], 0), 2)}}
                    return;
                }

                phase = now == LCD_PHASES - 1 ? 0 : now + 1;
                image = images + front;
                switch (now) {
            {{Block(words.Blank.SelectMany(Case), 1)}}
                }
            }

            void lcd_sleep(void)
            {
                wishes |= LCD_SLEEP;
            }

            bool lcd_is_asleep(void)
            {
                return phase == LCD_ASLEEP;
            }

            void lcd_wake(void)
            {
                wishes &= (uint8_t)~LCD_SLEEP;
            }

            """);
    }
}
