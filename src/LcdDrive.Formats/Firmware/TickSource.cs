using static LcdDrive.Formats.CText;

namespace LcdDrive.Formats;

/// <summary>The part of lcd.c that writes the ports.</summary>
internal static class TickSource
{
    public static string Write(CTarget target, TickPlan timing, ImageLayout layout)
    {
        var words = new WordTable(timing.Board, layout);
        var steps = new StepTable(target, timing.Board.Scheme, layout, words);
        bool holds = timing.Ticks.Any(ticks => ticks > 1);
        int holdBits = CTarget.BitsFor(timing.Ticks.Max());
        string holdTable = !holds ? "" : $$"""

            /* The ticks that each phase lasts after its first. */
            static const {{CTarget.Type(holdBits)}} holds[LCD_PHASES]{{target.InFlash}} = {
            {{Rows(timing.Ticks.Select(ticks => Invariant($"{ticks - 1}")), 1)}}
            };
            static volatile {{CTarget.Type(holdBits)}} hold;

            """;
        return Invariant($$"""
            {{target.Registers([.. words.Initial, .. words.StandBy, .. words.Blank.SelectMany(writes => writes)])}}
            #define LCD_PHASES {{words.Blank.Length}}
            #define LCD_ASLEEP (LCD_PHASES + 1)

            typedef {{CTarget.Type(CTarget.BitsFor(words.Blank.Length + 1))}} lcd_phase;

            /* How many phases of this cycle have begun, or LCD_ASLEEP. */
            static volatile lcd_phase phase;
            static volatile bool sleep_wanted;
            {{holdTable}}{{Table(target, steps)}}
            void lcd_init(void)
            {
            {{Block(words.Initial.Select(target.Statement), 1)}}
                phase = LCD_PHASES;{{When(holds, 1, "hold = 0;")}}
            }

            /* A lit element flips its line. Opposite phases flip them all. */
            static void write_lines(lcd_offset row, lcd_word invert)
            {
                const volatile lcd_word *image = &images[(lcd_offset)(front + row)];
            {{Block(Lines(target, layout, words), 1)}}
            }

            void lcd_tick(void)
            {
                lcd_phase now = phase;
            {{When(holds, 1, "if (hold != 0) {", "    hold = hold - 1;", "    return;", "}\n")}}
                /* A change within a cycle would leave DC, so changes wait for this point. */
                if (now >= LCD_PHASES) {
                    if (sleep_wanted) {
            {{Block(words.StandBy.Select(target.Statement), 3)}}
                        phase = LCD_ASLEEP;
                        return;
                    }
                    front = ready;
                    now = 0;
                }
                phase = (lcd_phase)(now + 1);{{When(holds, 1, $"hold = {target.Read(holdBits, "holds[now]")};")}}

            {{Block(Dispatch(steps), 1)}}
            }

            void lcd_sleep(void)
            {
                sleep_wanted = true;
            }

            bool lcd_is_asleep(void)
            {
                return phase == LCD_ASLEEP;
            }

            void lcd_wake(void)
            {
                sleep_wanted = false;
            }

            """);
    }

    private static string Table(CTarget target, StepTable steps) => steps.Rows.All(row => row.Count == 0) ? "" : Invariant($$"""

        /* By phase: the numbers in which its writes differ from those of other phases. */
        static const lcd_word steps[LCD_PHASES][{{steps.Rows.Max(row => row.Count)}}]{{target.InFlash}} = {
        {{Block(steps.Rows.Select(row => $"{{{string.Join(", ", row.DefaultIfEmpty().Select(target.Hex))}}},"), 1)}}
        };
        #define LCD_STEP(column) {{target.Read(target.WordBits, "step[column]")}}

        """);

    private static IEnumerable<string> Lines(CTarget target, ImageLayout layout, WordTable words) =>
    [
        .. Enumerable.Range(0, layout.RowWords).Select(word => Invariant($"lcd_word flips{word} = (lcd_word)(image[{word}] ^ invert);")),
        .. layout.Ports.Zip(words.LineWrites, (field, write) =>
        {
            string word = Invariant($"flips{field.Word}"), spread = words.Spread == 1 ? "" : $" * {target.Hex(words.Spread)}";
            string pins = field.Shift == 0 ? word : Invariant($"({word} {(field.Shift > 0 ? ">>" : "<<")} {Math.Abs(field.Shift)})");
            return target.Statement(write.Address, target.Hex(write.Mask), $"{target.Hex(write.Value)} ^ ({pins} & {target.Hex(field.Pins)}){spread}");
        }),
    ];

    private static IEnumerable<string> Dispatch(StepTable steps)
    {
        IEnumerable<string> Case((int[] Phases, string[] Statements) group) =>
        [
            .. group.Phases.Chunk(8).Select(some => string.Join(" ", some.Select(p => Invariant($"case {p}:")))),
            .. group.Statements.Append("break;").Select(statement => "    " + statement),
        ];
        string[] row = steps.Rows.Any(numbers => numbers.Count > 0) ? ["const lcd_word *step = steps[now];"] : [];
        return steps.Groups is [var only] ? [.. row, .. only.Statements] : [.. row, "switch (now) {", .. steps.Groups.SelectMany(Case), "}"];
    }
}
