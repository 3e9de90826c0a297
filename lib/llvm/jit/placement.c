#include "llvm/jit/placement.h"

#if IMP_PACKS_OBJECTS

#include <llvm-c/OrcEE.h>

#include <elf.h>
#include <string.h>

/* The one section holds the unwind table, the code and the constants, then a stub for each function
 * of the runtime. It keeps the name of the table, so that RuntimeDyld registers that. To the
 * unwinder, all that follows the table is the body of one more record, which nothing refers to. */

enum {
    RECORD_HEADER_SIZE = 8, /* its length, and the 0 that marks a common information entry */
    ALIGNMENT = 64,         /* a cache line, so that a loop's speed does not depend on the table */
    STUB_SIZE = 16,
};

static const uint8_t jump_to_next_word[] = {0xFF, 0x25, 0, 0, 0, 0};

/* A section's sh_addr, which is otherwise 0, says where it goes in the packed one. */
typedef struct elf {
    char *bytes;
    Elf64_Shdr *sections;
    Elf64_Shdr *end;
    Elf64_Shdr *symbols;
    Elf64_Shdr *table; /* for unwinding; may be NULL */
    Elf64_Shdr *home;  /* becomes the packed one */
} elf;

static uint64_t aligned(uint64_t offset)
{
    return (offset + ALIGNMENT - 1) / ALIGNMENT * ALIGNMENT;
}

static elf open_elf(char *bytes)
{
    const Elf64_Ehdr *header = (Elf64_Ehdr *)bytes;
    Elf64_Shdr *sections = (Elf64_Shdr *)(bytes + header->e_shoff);
    elf file = {bytes, sections, sections + header->e_shnum, sections, NULL, sections};
    for (Elf64_Shdr *section = sections; section < file.end; section++) {
        if (section->sh_type == SHT_SYMTAB)
            file.symbols = section;
        else if (section->sh_type == SHT_X86_64_UNWIND)
            file.table = section;
        else if (section->sh_flags & SHF_EXECINSTR)
            file.home = section;
    }
    file.home = file.table ? file.table : file.home;
    return file;
}

/* Returns where the stubs start. No section asks for more alignment than a vector's 64 bytes. */
static uint64_t lay_out(const elf *file)
{
    uint64_t end = aligned(file->home->sh_size + (file->table ? RECORD_HEADER_SIZE : 0));
    for (Elf64_Shdr *section = file->sections; section < file->end; section++) {
        if (section->sh_flags & SHF_ALLOC && section != file->home) {
            section->sh_addr = end;
            end = aligned(end + section->sh_size);
        }
    }
    return end;
}

static void put_word(char *place, uint64_t value)
{
    const uint32_t word = (uint32_t)value;
    memcpy(place, &word, sizeof word);
}

/* The call goes to a stub, and its relocation now gives the stub the whole address. */
static void call_through_stub(char *packed, Elf64_Rela *call, uint64_t stub)
{
    memcpy(packed + stub, jump_to_next_word, sizeof jump_to_next_word);
    put_word(packed + call->r_offset, stub + (uint64_t)call->r_addend - call->r_offset);
    *call = (Elf64_Rela){stub + sizeof jump_to_next_word,
                         ELF64_R_INFO(ELF64_R_SYM(call->r_info), R_X86_64_64), 0};
}

/* The code names nothing outside it but the functions that it calls. */
static void move_relocations(const elf *file, Elf64_Shdr *list, char *packed, uint64_t stubs)
{
    const Elf64_Sym *symbols = (Elf64_Sym *)(file->bytes + file->symbols->sh_offset);
    Elf64_Rela *relocations = (Elf64_Rela *)(file->bytes + list->sh_offset);
    for (size_t i = 0; i < list->sh_size / sizeof *relocations; i++) {
        Elf64_Rela *relocation = &relocations[i];
        const uint64_t number = ELF64_R_SYM(relocation->r_info);
        relocation->r_offset += file->sections[list->sh_info].sh_addr;
        if (ELF64_ST_TYPE(symbols[number].st_info) == STT_SECTION)
            relocation->r_addend += (int64_t)file->sections[symbols[number].st_shndx].sh_addr;
        else if (symbols[number].st_shndx == SHN_UNDEF)
            call_through_stub(packed, relocation,
                              stubs + (number - file->symbols->sh_info) * STUB_SIZE);
    }
    list->sh_info = (uint32_t)(file->home - file->sections);
}

static void move_symbols(const elf *file)
{
    Elf64_Sym *symbols = (Elf64_Sym *)(file->bytes + file->symbols->sh_offset);
    for (size_t i = 0; i < file->symbols->sh_size / sizeof *symbols; i++) {
        Elf64_Sym *symbol = &symbols[i];
        if (symbol->st_shndx == SHN_UNDEF || symbol->st_shndx >= SHN_LORESERVE)
            continue;
        if (ELF64_ST_TYPE(symbol->st_info) != STT_SECTION)
            symbol->st_value += file->sections[symbol->st_shndx].sh_addr;
        symbol->st_shndx = (uint16_t)(file->home - file->sections);
    }
}

/* The packed section goes at `offset` in the file, where there are `size` zeros. */
static void pack(const elf *file, uint64_t offset, uint64_t stubs, uint64_t size)
{
    char *packed = file->bytes + offset;
    for (const Elf64_Shdr *section = file->sections; section < file->end; section++) {
        if (section->sh_flags & SHF_ALLOC)
            memcpy(packed + section->sh_addr, file->bytes + section->sh_offset, section->sh_size);
    }
    if (file->table)
        put_word(packed + file->table->sh_size, size - file->table->sh_size - sizeof(uint32_t));
    for (Elf64_Shdr *section = file->sections; section < file->end; section++) {
        if (section->sh_type == SHT_RELA)
            move_relocations(file, section, packed, stubs);
    }
    move_symbols(file);
    file->home->sh_flags = SHF_ALLOC | SHF_EXECINSTR;
    file->home->sh_offset = offset;
    file->home->sh_size = size;
    file->home->sh_addralign = ALIGNMENT;
}

imp_status imp_keep_together(const imp_allocator *allocator, LLVMMemoryBufferRef *object)
{
    const size_t length = LLVMGetBufferSize(*object);
    char *copy = imp_copy_text(allocator, LLVMGetBufferStart(*object), length);
    LLVMDisposeMemoryBuffer(*object);
    if (!copy)
        return IMP_NO_MEMORY;
    elf file = open_elf(copy);
    const uint64_t stubs = lay_out(&file);
    const uint64_t globals = file.symbols->sh_size / sizeof(Elf64_Sym) - file.symbols->sh_info;
    const uint64_t size = stubs + globals * STUB_SIZE;
    const uint64_t offset = aligned(length);

    char *grown = imp_reallocate(allocator, copy, offset + size, 1);
    if (grown) {
        memset(grown + length, 0, offset + size - length);
        file = open_elf(grown);
        pack(&file, offset, stubs, size);
        *object = LLVMCreateMemoryBufferWithMemoryRangeCopy(grown, offset + size, "packed");
    }
    imp_deallocate(allocator, grown ? grown : copy);
    return grown ? IMP_OK : IMP_NO_MEMORY;
}

static LLVMOrcObjectLayerRef create_runtime_dyld(void *data, LLVMOrcExecutionSessionRef session,
                                                 const char *triple)
{
    (void)data;
    (void)triple;
    return LLVMOrcCreateRTDyldObjectLinkingLayerWithSectionMemoryManager(session);
}

/* Some versions would pick JITLink, which takes an unwind table apart. */
LLVMOrcLLJITBuilderRef imp_choose_linker(void)
{
    LLVMOrcLLJITBuilderRef builder = LLVMOrcCreateLLJITBuilder();
    LLVMOrcLLJITBuilderSetObjectLinkingLayerCreator(builder, create_runtime_dyld, NULL);
    return builder;
}

#else

imp_status imp_keep_together(const imp_allocator *allocator, LLVMMemoryBufferRef *object)
{
    (void)allocator;
    (void)object;
    return IMP_OK;
}

LLVMOrcLLJITBuilderRef imp_choose_linker(void)
{
    return NULL;
}

#endif
