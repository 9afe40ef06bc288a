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
            return
            [
                Invariant($"case {p}: /* {(selected is null ? "rest" : Invariant($"COM{selected}"))} */"),
                .. body.Concat(timing.Ticks[p] > 1 ? [Invariant($"hold = {timing.Ticks[p] - 1};")] : []).Append("break;").Select(statement => "    " + statement),
            ];
        }

        string hold = !holds ? "" : """
                if (hold != 0) {
                    hold--;
                    return;
                }

            """;
        return Invariant($$"""
            {{target.Registers([.. words.Initial, .. words.StandBy, .. words.Blank.SelectMany(writes => writes)])}}
            #define LCD_PHASES {{words.Blank.Length}}

            /* The tick's own. */
            static {{CTarget.Type(CTarget.BitsFor(words.Blank.Length))}} phase;{{(holds ? $"\nstatic {CTarget.Type(CTarget.BitsFor(timing.Ticks.Max()))} hold;" : "")}}

            static volatile bool sleep_wanted, asleep;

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
                const volatile lcd_word *image;

            {{hold}}    /* A change within a cycle would leave DC, so changes wait for this point. */
                if (phase == 0) {
                    if (sleep_wanted) {
            {{Block(Plain(words.StandBy), 3)}}
                        asleep = true;
                        return;
                    }
                    asleep = false;
                    if (pending) {
                        front = !front;
                        pending = 0;
                    }
                }

                image = front ? images[1] : images[0];
                switch (phase) {
            {{Block(words.Blank.SelectMany(Phase), 1)}}
                }
                if (++phase == LCD_PHASES) phase = 0;
            }

            void lcd_sleep(void)
            {
                sleep_wanted = true;
            }

            bool lcd_is_asleep(void)
            {
                return asleep;
            }

            void lcd_wake(void)
            {
                sleep_wanted = false;
            }

            """);
    }
}
