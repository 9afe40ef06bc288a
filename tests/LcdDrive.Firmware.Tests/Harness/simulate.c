/* Runs an ATmega328P program and prints "cycle address value" for each change of a port register or of GPIOR0,
 * which programs use as a marker. Usage: simulate PROGRAM.elf CYCLES */
#include <stdio.h>
#include <stdlib.h>
#include <simavr/sim_avr.h>
#include <simavr/sim_elf.h>

int main(int argc, char **argv)
{
    static const int watched[] = {0x24, 0x25, 0x27, 0x28, 0x2A, 0x2B, 0x3E};
    static elf_firmware_t firmware;
    int held[7] = {0}, state = cpu_Running;
    avr_t *avr = avr_make_mcu_by_name("atmega328p");
    if (argc != 3 || avr == NULL || elf_read_firmware(argv[1], &firmware) != 0) return 2;

    avr_init(avr);
    firmware.frequency = 16000000;
    avr_load_firmware(avr, &firmware);
    for (unsigned long long limit = strtoull(argv[2], NULL, 10); state != cpu_Done && avr->cycle < limit;) {
        state = avr_run(avr);
        if (state == cpu_Crashed) return 1;
        for (int i = 0; i < 7; i++) {
            if (avr->data[watched[i]] != held[i]) {
                held[i] = avr->data[watched[i]];
                printf("@ %llu %d %d\n", (unsigned long long)avr->cycle, watched[i], held[i]);
            }
        }
    }
    return 0;
}
