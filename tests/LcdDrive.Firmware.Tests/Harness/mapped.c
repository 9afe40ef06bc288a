/* Runs STM32F4 firmware as it stands, with memory where the registers are, and prints what it leaves there. */
#include <stdio.h>
#include <sys/mman.h>
#include "lcd.h"

#define AT(offset) ((unsigned)registers[(offset) / 4])

int main(void)
{
    void *wanted = (void *)0x40020000;
    volatile uint32_t *registers = mmap(wanted, 0x4000, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    if (registers != wanted) return 2;

    lcd_init();
    lcd_write("7");
    printf("clocks %x modes %x %x\n", AT(0x3830), AT(0), AT(0x400));
    for (int i = 0; i < 2; i++) {
        lcd_tick();
        printf("%08x %08x\n", AT(0x18), AT(0x418));
    }
    return 0;
}
