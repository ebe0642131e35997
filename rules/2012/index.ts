import type { Step } from '../../src/rule-api/index.js';
import { mutableModeInTypes } from '../2015/modes/modes.js';
import { ret } from './ret.js';
import { tailCall } from './tail-call.js';
import { alt } from './alt.js';
import { ternary } from './ternary.js';
import { typestate } from './typestate.js';
import { moveAssignment } from './move-assignment.js';
import { letReference } from './let-reference.js';
import { shiftRight } from './shift-right.js';
import { vectorFor } from './vector-for.js';
import { doWhile } from './do-while.js';
import { continueKeyword } from './continue.js';
import { blockClosure } from './block-closure.js';
import { blockType } from './block-type.js';
import { bind } from './bind.js';
import { patternSpelling } from './pattern-spelling.js';
import { tag } from './tag.js';
import { iface } from './iface.js';
import { namedImpl } from './named-impl.js';
import { implicitSelf, staticMethod } from './implicit-self.js';
import { selfType } from './self-type.js';
import { operatorName } from './operator-name.js';
import { newtypeEnum } from './newtype-enum.js';
import { resource } from './resource.js';
import { classItem } from './class.js';
import { ownedSequences } from './owned-sequences.js';
import { storageSuffix } from './storage-suffix.js';
import { boundLists } from './bound-lists.js';
import { mainArguments } from './main-arguments.js';
import { keywords } from './keywords.js';
import { crateFile } from './crate-file.js';
import { modulePath } from './module-path.js';
import { importKeyword } from './import.js';
import { channelEnds } from './channel-ends.js';
import { useCrate } from './use-crate.js';
import { nativeModule } from './native-module.js';
import { poundMacro } from './pound-macro.js';
import { macroSeparators } from './macro-separators.js';
import { staticTraitFunction } from './static-trait-function.js';
import { mutable } from './mutable.js';

export const step2012: Step = {
  year: 2012,
  phases: [
    {
      name: 'keywords',
      rules: [keywords],
    },
    {
      name: 'layout',
      rules: [crateFile, macroSeparators],
    },
    {
      name: 'syntax',
      rules: [
        modulePath,
        importKeyword,
        useCrate,
        channelEnds,
        nativeModule,
        mutableModeInTypes,
        ret,
        tailCall,
        alt,
        ternary,
        typestate,
        moveAssignment,
        letReference,
        shiftRight,
        vectorFor,
        doWhile,
        continueKeyword,
        blockClosure,
        blockType,
        bind,
        patternSpelling,
        tag,
        iface,
        namedImpl,
        implicitSelf,
        staticMethod,
        staticTraitFunction,
        selfType,
        operatorName,
        newtypeEnum,
        resource,
        classItem,
        ownedSequences,
        storageSuffix,
        boundLists,
        mainArguments,
        poundMacro,
        mutable,
      ],
    },
  ],
};
